package io.polarpac.engine.code;

/** Shows a user's text in an error message without letting it swamp the message. */
final class Quote {
    private static final int LONGEST = 48;

    private Quote() {}

    static String of(String text) {
        return '"' + (text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text) + '"';
    }
}
