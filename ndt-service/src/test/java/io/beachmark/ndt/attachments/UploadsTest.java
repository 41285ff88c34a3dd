package io.beachmark.ndt.attachments;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.beachmark.kit.http.ProblemException;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.results.inspections.Attachment;
import io.beachmark.results.inspections.DicondeHeader;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UploadsTest {
    private static final int UNDEFINED = -1;

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "tiff"})
    void anImageIsTakenWholeAndRefusedWhereverItIsCut(String kind) throws IOException {
        byte[] file = image(kind);

        assertThat(Uploads.describe("weld." + kind, "image/" + kind, file).mediaType())
                .isEqualTo("image/" + kind);
        assertEveryCutIsRefused(file, 8);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDicondeHeaderIsReadInBothSyntaxes(boolean explicit) {
        byte[] file = diconde(explicit, 1);

        DicondeHeader header = Uploads.describe("1.2.3", null, file).diconde();

        assertThat(header.componentName()).isEqualTo("Träger 7");
        assertThat(header.sopClass()).isEqualTo("Digital X-ray");
        assertThat(header.indications())
                .containsExactly(new DicondeHeader.Finding("1", null, "CRACK", "REJECT"));
        assertEveryCutIsRefused(file, 132);
    }

    @Test
    void nestingIsBounded() {
        assertThatThrownBy(() -> Uploads.describe("deep.dcm", null, diconde(true, 40)))
                .hasMessageContaining("nested");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!DOCTYPE html><script>alert(1)</script>",
                "<svg xmlns='http://www.w3.org/2000/svg' onload='alert(1)'/>"
            })
    void aPageIsRefusedUnderAnyLabel(String page) {
        assertThatThrownBy(() -> Uploads.describe("weld.png", "image/png", page.getBytes(UTF_8)))
                .hasMessageContaining("not PNG, JPEG, TIFF or DICONDE");
    }

    @Test
    void aWrongLabelOrNameIsRefused() throws IOException {
        byte[] png = image("png");

        assertThatThrownBy(() -> Uploads.describe("weld.png", "image/jpeg", png))
                .hasMessageContaining("labelled image/jpeg, but its content is PNG");
        assertThatThrownBy(() -> Uploads.describe("weld.html", null, png))
                .hasMessageContaining("named weld.html");
        assertThatThrownBy(() -> Uploads.describe("../weld.png", null, png))
                .hasMessageContaining("without a folder");
    }

    @Test
    void damageGivesARefusalAndNoOtherFault() throws IOException {
        Random random = new Random(2339);
        int refused = 0;
        for (byte[] whole :
                List.of(
                        image("png"),
                        image("jpeg"),
                        image("tiff"),
                        diconde(true, 1),
                        diconde(false, 1))) {
            for (int i = 0; i < 2000; i++) {
                byte[] file = whole.clone();
                file[random.nextInt(file.length)] = (byte) random.nextInt(256);
                try {
                    Uploads.describe("file", null, file);
                } catch (InvalidInputException | ProblemException refusal) {
                    refused++;
                }
            }
        }
        assertThat(refused).as("a checksum covers all of a PNG").isGreaterThan(1900);
    }

    @Test
    void theFolderReturnsTheSameBytesOrSaysThatTheyChanged(@TempDir java.nio.file.Path data)
            throws IOException {
        byte[] file = image("png");
        Attachment attachment = Uploads.describe("weld.png", null, file);
        AttachmentFolder folder = new AttachmentFolder(data.toString());

        folder.store(attachment, file);
        assertThat(folder.read(attachment)).isEqualTo(file);

        Files.write(
                data.resolve(
                        "attachments/"
                                + attachment.sha256().substring(0, 2)
                                + "/"
                                + attachment.sha256()),
                new byte[3]);
        assertThatThrownBy(() -> folder.read(attachment)).hasMessageContaining("no longer matches");
    }

    private static void assertEveryCutIsRefused(byte[] file, int from) {
        for (int length = from; length < file.length; length++) {
            byte[] cut = Arrays.copyOf(file, length);
            assertThatThrownBy(() -> Uploads.describe("file", null, cut), "cut at %s", length)
                    .hasMessageContaining("cut off");
        }
    }

    private static byte[] image(String kind) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(9, 7, BufferedImage.TYPE_BYTE_GRAY), kind, bytes);
        return bytes.toByteArray();
    }

    /** Writes a radiograph whose one indication lies in so many evaluator sequences. */
    private static byte[] diconde(boolean explicit, int depth) {
        ByteBuffer out = ByteBuffer.allocate(8192).order(ByteOrder.LITTLE_ENDIAN);
        out.position(128).put("DICM".getBytes(US_ASCII));
        text(out, true, 0x0002_0010, "UI", explicit ? "1.2.840.10008.1.2.1" : "1.2.840.10008.1.2");
        text(out, explicit, 0x0008_0005, "CS", "ISO_IR 192");
        text(out, explicit, 0x0008_0016, "UI", "1.2.840.10008.5.1.4.1.1.1.1");
        text(out, explicit, 0x0009_0010, "LO", "a private element");
        text(out, explicit, 0x0010_0010, "PN", "Träger^7");
        for (int i = 0; i <= depth; i++) {
            head(out, explicit, i < depth ? 0x0014_2002 : 0x0014_2012, "SQ", UNDEFINED);
            head(out, false, 0xFFFE_E000, "", UNDEFINED);
        }
        text(out, explicit, 0x0014_2014, "IS", "1");
        text(out, explicit, 0x0014_201A, "CS", "CRACK");
        text(out, explicit, 0x0014_201C, "CS", "REJECT");
        for (int i = 0; i <= depth; i++) {
            head(out, false, 0xFFFE_E00D, "", 0);
            head(out, false, 0xFFFE_E0DD, "", 0);
        }
        head(out, explicit, 0x7FE0_0010, "OW", 16);
        return Arrays.copyOf(out.array(), out.position() + 16);
    }

    private static void text(ByteBuffer out, boolean explicit, int tag, String form, String text) {
        byte[] bytes = text.getBytes(UTF_8);
        byte[] padded = Arrays.copyOf(bytes, bytes.length + bytes.length % 2);
        head(out, explicit, tag, form, padded.length);
        out.put(padded);
    }

    private static void head(ByteBuffer out, boolean explicit, int tag, String form, int length) {
        out.putShort((short) (tag >> 16)).putShort((short) tag);
        if (!explicit) {
            out.putInt(length);
        } else if (form.equals("SQ") || form.equals("OW")) {
            out.put(form.getBytes(US_ASCII)).putShort((short) 0).putInt(length);
        } else {
            out.put(form.getBytes(US_ASCII)).putShort((short) length);
        }
    }
}
