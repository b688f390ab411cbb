"""The book's fixed figures, as `Chart` and `Table` descriptions. They may use CoolProp, and never reach the browser."""
