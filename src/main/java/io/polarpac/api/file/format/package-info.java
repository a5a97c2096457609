/** Readers of LLR files and rate profiles as other tools write them. Plain Java: bytes in, numbers out. */
@NullMarked
package io.polarpac.api.file.format;

import org.jspecify.annotations.NullMarked;
