package org.modetune.text;

import java.util.List;

/** The cells of a table, for a terminal or a page. The first of each row names it. */
public record Rows(List<String> headings, List<List<String>> cells) {
    public Table toTable() {
        Table table = new Table(headings.toArray(String[]::new));
        cells.forEach(row -> table.row(row.toArray(String[]::new)));
        return table;
    }
}
