package io.beachmark.formats;

/** What separates the cells of a line. */
public enum Delimiter {
    TAB('\t'),
    SEMICOLON(';'),
    PIPE('|'),
    COMMA(','),
    /** Any run of spaces and tabs. */
    BLANKS(' '),
    /** Each line is one cell. */
    NONE('\n');

    private final char symbol;

    Delimiter(char symbol) {
        this.symbol = symbol;
    }

    public char symbol() {
        return symbol;
    }
}
