import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.preflight.Format;
import org.apache.pdfbox.preflight.PreflightDocument;
import org.apache.pdfbox.preflight.ValidationResult;
import org.apache.pdfbox.preflight.exception.SyntaxValidationException;
import org.apache.pdfbox.preflight.parser.PreflightParser;
import org.apache.xmpbox.schema.PDFAIdentificationSchema;

/** Runs PDFBox Preflight, and also requires the claim to be exactly 1B: Preflight would accept a false claim of 1A. */
public final class Conformance {
    public static void main(String[] files) {
        int failed = 0;
        for (String file : files) {
            List<String> faults = faultsOf(file);
            if (!faults.isEmpty()) {
                failed++;
                System.out.printf("%s is not PDF/A-1b:%n  %s%n", file, String.join("\n  ", faults));
            }
        }

        System.out.printf("PDF/A-1b: %d checked, %d failed%n", files.length, failed);
        System.exit(Math.min(failed, 1));
    }

    private static List<String> faultsOf(String file) {
        try {
            PreflightParser parser = new PreflightParser(file);
            parser.parse(Format.PDF_A1B);
            try (PreflightDocument pdf = parser.getPreflightDocument()) {
                pdf.validate();
                return pdf.getResult().isValid() ? faultsOfClaim(pdf) : describe(pdf.getResult());
            }
        } catch (SyntaxValidationException broken) {
            return describe(broken.getResult());
        } catch (IOException unreadable) {
            return List.of(unreadable.toString());
        }
    }

    private static List<String> faultsOfClaim(PreflightDocument pdf) {
        PDFAIdentificationSchema claim = pdf.getContext().getMetadata().getPDFIdentificationSchema();
        String level = claim.getPart() + claim.getConformance();
        return level.equals("1B") ? List.of() : List.of("it claims level " + level);
    }

    private static List<String> describe(ValidationResult result) {
        return result.getErrorsList().stream().map(fault -> fault.getDetails() + " (" + fault.getErrorCode() + ")").distinct().toList();
    }
}
