/** The routes that take a file: frames of LLRs to decode, or a rate profile. */
@NullMarked
package io.polarpac.api.file;

import org.jspecify.annotations.NullMarked;
