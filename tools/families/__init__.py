"""One module or package of procedure for each product family. All are found by name."""
