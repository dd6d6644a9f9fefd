package org.modetune.host.frame;

import java.util.List;
import java.util.Map;
import org.modetune.api.host.Cell;

/**
 * An element, as a drawing needs it.
 *
 * @param releases for each slot of its nodes that a beam does not follow, the motion of its own end
 */
record Piece(Element element, Cell.Kind kind, List<String> nodes, Map<Integer, Motion> releases) {}
