"""From the paths that a user names to a result and its reports. The command line and the API both call it."""
