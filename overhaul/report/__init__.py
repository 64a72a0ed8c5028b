"""From problems to what people read: sentences, tables, sheets, pages, mail and JSON."""
