"""What a PDF's pages show, by PDFium."""
