package io.polarpac.api.file.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.polarpac.engine.InvalidInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** NumPy's .npy format, versions 1 to 3: a magic string, a Python dictionary that describes the array, the data. */
final class NpyReader {
    static final String MAGIC = "\u0093NUMPY";

    private static final int MAX_HEADER_BYTES = 65_535;
    private static final Pattern DTYPE = Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=]?\\w{1,16})['\"]");
    private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\s,L]{0,200})\\)");
    private static final Pattern EXTENT = Pattern.compile("\\d{1,18}");

    private NpyReader() {}

    static Table read(byte[] bytes, Frames frames) {
        if (!FormatDetector.startsWith(bytes, MAGIC)) {
            throw new InvalidInputException(
                    "format", "format is npy, but the file does not start with \\x93NUMPY. Leave format out.");
        }
        ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(MAGIC.length());
        String header = header(data);
        String dtype = entry(header, DTYPE, "plain number type in 'descr'");
        boolean fortranOrder = entry(header, ORDER, "'fortran_order'").equals("True");
        String shape = entry(header, SHAPE, "'shape'").strip();
        BinaryType type = typeOf(dtype);
        long[] extents = EXTENT.matcher(shape)
                .results()
                .mapToLong(extent -> Long.parseLong(extent.group()))
                .filter(extent -> extent != 1)
                .toArray();

        // In double, so that an absurd shape cannot overflow into a plausible size.
        double promisedBytes = Arrays.stream(extents).asDoubleStream().reduce(type.bytes(), (a, b) -> a * b);
        if (promisedBytes != data.remaining()) {
            throw malformed("has shape (%s) of %s, which takes %.0f bytes, but %d follow the header"
                    .formatted(shape, type.id(), promisedBytes, data.remaining()));
        }
        if (!data.hasRemaining()) {
            throw malformed("has shape (%s) and so holds no LLRs".formatted(shape));
        }
        int count = data.remaining() / type.bytes();
        frames.requireRoomFor(count);
        float[] values = type.toFloats(data.order(dtype.startsWith(">") ? ByteOrder.BIG_ENDIAN : data.order()));

        if (extents.length == 2) {
            int rows = (int) extents[0];
            int columns = (int) extents[1];
            return fortranOrder
                    ? Table.byRows(values, columns, rows).transposed()
                    : Table.byRows(values, rows, columns);
        }
        if (extents.length > 2 && (fortranOrder || extents[extents.length - 1] != frames.length())) {
            throw malformed("has shape (%s). Reshape it to (frames, %d)".formatted(shape, frames.length()));
        }
        return Table.vector(values);
    }

    /** Leaves the buffer at the first number. */
    private static String header(ByteBuffer data) {
        if (data.remaining() < 2 + Integer.BYTES) {
            throw malformed("ends inside its header");
        }
        int version = Byte.toUnsignedInt(data.get());
        data.get(); // The minor version changes nothing here.
        if (version < 1 || version > 3) {
            throw malformed("has version %d; versions 1 to 3 are read".formatted(version));
        }
        long length = version == 1 ? Short.toUnsignedInt(data.getShort()) : Integer.toUnsignedLong(data.getInt());
        if (length > Math.min(data.remaining(), MAX_HEADER_BYTES)) {
            throw malformed("announces a header of %d bytes, so it is damaged or cut short".formatted(length));
        }
        byte[] text = new byte[(int) length];
        data.get(text);
        return new String(text, ISO_8859_1);
    }

    private static String entry(String header, Pattern pattern, String name) {
        Matcher matcher = pattern.matcher(header);
        if (!matcher.find()) {
            throw malformed("has no " + name + " in its header. Save a plain array with numpy.save");
        }
        return matcher.group(1);
    }

    private static BinaryType typeOf(String dtype) {
        return switch (dtype.replaceFirst("^[<>|=]", "")) {
            case "f2" -> BinaryType.FLOAT16;
            case "f4" -> BinaryType.FLOAT32;
            case "f8" -> BinaryType.FLOAT64;
            case "i1" -> BinaryType.INT8;
            case "i2" -> BinaryType.INT16;
            case "i4" -> BinaryType.INT32;
            case "i8" -> BinaryType.INT64;
            default ->
                throw malformed(
                        "has dtype '%s'. LLRs are signed real numbers: save them as float32, float64, int8 or int16"
                                .formatted(dtype));
        };
    }

    private static InvalidInputException malformed(String fault) {
        return new InvalidInputException("file", "The .npy file " + fault + ".");
    }
}
