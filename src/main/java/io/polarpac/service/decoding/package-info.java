/** Decodes batches of frames on all cores, with pooled decoders and meters. */
@NullMarked
package io.polarpac.service.decoding;

import org.jspecify.annotations.NullMarked;
