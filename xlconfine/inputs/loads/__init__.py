"""From a table of loads that has been read, typed or exported, to the load cases of each column."""
