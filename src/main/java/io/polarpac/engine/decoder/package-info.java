/** List and sequential decoders. Start at {@link io.polarpac.engine.decoder.DecoderFactory}. */
@NullMarked
package io.polarpac.engine.decoder;

import org.jspecify.annotations.NullMarked;
