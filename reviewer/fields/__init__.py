"""An input field's name, unit and spellings, and values as people type them."""
