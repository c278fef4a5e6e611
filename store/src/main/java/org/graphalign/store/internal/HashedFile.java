package org.graphalign.store.internal;

/**
 * A file that results depend on.
 *
 * @param usedBy the dataset's name or the plugin's id
 */
public record HashedFile(String usedBy, String path, String sha256) {}
