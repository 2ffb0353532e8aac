"""All typed and pasted text is read here."""
