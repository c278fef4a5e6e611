package org.graphalign.formats.internal.table;

/**
 * How a table's lines become cells.
 *
 * @param orSpaces whether a line without a tab is split at its spaces
 * @param tuples whether round brackets hold a name together
 */
public record Syntax(Separator separator, boolean orSpaces, boolean tuples) {}
