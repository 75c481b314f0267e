"""The terminal, the results workbook, the cells of a printed sheet, and the PDF. They only draw what `views` holds."""
