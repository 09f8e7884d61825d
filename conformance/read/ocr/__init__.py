"""What pictures show: the extra [ocr]."""
