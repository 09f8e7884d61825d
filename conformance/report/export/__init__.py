"""What programs read: JSON, JUnit and CSV; and the overlay."""
