package io.polarpac.api.file.format;

import io.polarpac.engine.InvalidInputException;
import java.util.List;

/**
 * The frames of one file, and how it was read.
 *
 * @param llrs frame after frame; never NaN
 * @param skipped the lines and columns that were not taken as LLRs, in words
 */
@SuppressWarnings("ArrayRecordComponent") // Too large to copy; the caller owns it.
public record LlrFile(float[] llrs, int frames, FileFormat format, Layout layout, List<String> skipped) {

    /**
     * Reads frames of {@code frameLength} LLRs.
     *
     * @param bytes the file, not compressed; it may be overwritten
     * @throws InvalidInputException if the file is malformed or can be read in more than one way
     * @throws FileTooLargeException if it holds more than {@code maxFrames} frames
     */
    public static LlrFile read(byte[] bytes, ReadOptions options, int frameLength, int maxFrames) {
        if (bytes.length == 0) {
            throw new InvalidInputException(
                    "file", "The file is empty. Send it as the request body or as the multipart part 'file'.");
        }
        FileFormat format = options.format() != null ? options.format() : FormatDetector.detect(bytes, frameLength);
        if (format != FileFormat.TEXT) {
            options.refuseTextOptions(format);
        }
        var frames = new Frames(frameLength, maxFrames, options.layout());
        Table table = switch (format) {
            case TEXT -> TextReader.read(bytes, options, frames);
            case NPY -> NpyReader.read(bytes, frames);
            case FLOAT32 -> RawReader.read(bytes, BinaryType.FLOAT32, frames);
            case FLOAT64 -> RawReader.read(bytes, BinaryType.FLOAT64, frames);
            case INT8 -> RawReader.read(bytes, BinaryType.INT8, frames);
            case INT16 -> RawReader.read(bytes, BinaryType.INT16, frames);
        };
        Layout layout = frames.layoutOf(table);
        float[] llrs = frames.extract(table, layout);
        return new LlrFile(llrs, llrs.length / frameLength, format, layout, table.skipped());
    }
}
