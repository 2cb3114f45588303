/**
 * What cuts and scales see of a phase-space point. An {@link org.alphorn.api.event.EventBlock}
 * holds many points as columns, for speed, and an {@link org.alphorn.api.event.EventView} shows one
 * of them. Both tell particles apart by their {@link org.alphorn.api.event.Role}, since the
 * flavours of jets are chosen later. The finished event that an output gets is an {@link
 * org.alphorn.api.output.Event}.
 */
package org.alphorn.api.event;
