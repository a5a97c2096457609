package io.polarpac.api.file.format;

/** What a text file writes between a number's whole part and its fraction. */
public enum DecimalMark {
    POINT,
    COMMA
}
