"""A design check as the lines and points that a printed worksheet shows."""
