"""The collections that the general laws range over. Only built-in rules can use them."""
