package io.beachmark.kit.http;

/** Ends a request with a problem document. For a bad field, throw an InvalidInputException. */
public final class ProblemException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final String detail;

    public ProblemException(int status, String detail) {
        super(detail);
        this.status = status;
        this.detail = detail;
    }

    public static ProblemException notFound(String detail) {
        return new ProblemException(404, detail);
    }

    public Problem problem() {
        return Problem.of(status, detail);
    }
}
