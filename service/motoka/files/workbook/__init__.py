"""A set document as an Excel workbook, laid out from the schema: settings, drivers, and a sheet for each table."""
