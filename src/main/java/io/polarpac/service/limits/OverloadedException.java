package io.polarpac.service.limits;

/** Other requests have taken what this one needs. It can succeed later, unchanged. */
public final class OverloadedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What ran out. */
    public enum Resource {
        REQUESTS,
        MEMORY,
        TIME
    }

    private final Resource resource;

    public OverloadedException(Resource resource, String message) {
        super(message, null, false, false);
        this.resource = resource;
    }

    public Resource resource() {
        return resource;
    }
}
