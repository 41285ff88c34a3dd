package io.beachmark.presentation.table;

/**
 * A column of a table.
 *
 * @param heading includes the unit
 * @param numeric its cells line up on the right
 * @param namesRow its cells are the headings of their rows
 * @param secondary a narrow screen leaves it out
 */
public record Column(String heading, boolean numeric, boolean namesRow, boolean secondary) {
    public static Column name(String heading) {
        return new Column(heading, false, true, false);
    }

    public static Column text(String heading) {
        return new Column(heading, false, false, false);
    }

    public static Column number(String heading) {
        return new Column(heading, true, false, false);
    }

    public Column asSecondary() {
        return new Column(heading, numeric, namesRow, true);
    }
}
