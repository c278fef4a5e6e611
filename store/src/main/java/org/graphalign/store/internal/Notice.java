package org.graphalign.store.internal;

/**
 * What the user was told during a run.
 *
 * @param ofPair whether it came up while the pair was made, and so holds for every aligner
 */
public record Notice(String text, boolean ofPair) {}
