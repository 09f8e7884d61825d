"""A lab's file becomes one tidy frame."""
