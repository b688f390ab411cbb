"""What each calculator asks and answers, as plain data. Nothing here draws, and all of it runs in the browser."""
