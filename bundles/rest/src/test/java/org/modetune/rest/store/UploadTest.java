package org.modetune.rest.store;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modetune.api.InputException;
import org.modetune.rest.contract.LimitsDto;

class UploadTest {
    @TempDir
    Path folder;

    private DataFolder data;
    private Upload upload;

    @BeforeEach
    void allowTenBytesInTwoFiles() throws IOException {
        data = DataFolder.open(folder, 16);
        upload = new Upload(data, new LimitsDto().uploadBytes(10L).uploadFiles(2));
    }

    @AfterEach
    void close() throws IOException {
        data.close();
    }

    private void put(String name, int bytes) throws IOException {
        upload.put(name, new ByteArrayInputStream(new byte[bytes]));
    }

    private int refusal(String name, int bytes) {
        return assertThrows(Refusal.class, () -> put(name, bytes)).problem().getStatus();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                ".",
                "..",
                "../a",
                "a/../../b",
                "/a",
                "a//b",
                "a/",
                "a\\b",
                "a\nb",
                "a\0",
                "a/b/c/d/e/f/g/h/i/j/k/l/m/n/o/p/q"
            })
    void aNameCannotLeaveTheUpload(String name) {
        assertEquals(400, refusal(name, 1));
    }

    @Test
    void aRefusedFileLeavesTheOldOneAndUsesNoRoom() throws IOException {
        put("a", 6);
        assertEquals(413, refusal("a", 11));
        assertEquals(413, refusal("b", 5));
        assertEquals(6, Files.size(upload.folder().resolve("a")));
        put("a", 10);
        assertDoesNotThrow(() -> data.requireRoom(6));
        assertEquals(507, refusal("a", 7));
    }

    @Test
    void aFileThatBreaksOffIsNotStored() {
        InputStream broken = new InputStream() {
            @Override
            public int read() throws IOException {
                throw new IOException("the client went away");
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                return read();
            }
        };
        assertThrows(
                Refusal.class,
                () -> upload.put("a", new SequenceInputStream(new ByteArrayInputStream(new byte[4]), broken)));
        assertEquals(List.of(), upload.names());
        assertDoesNotThrow(() -> data.requireRoom(16));
    }

    @Test
    void aNameIsAFileOrAFolderButNotBoth() throws IOException {
        put("a/b", 1);
        assertEquals(409, refusal("a", 1));
        assertEquals(409, refusal("a/b/c", 1));
        upload.remove("a/b");
        put("a", 1);
        put("b", 1);
        assertEquals(413, refusal("c", 1));
    }

    @Test
    void filesCannotChangeWhileTheyAreReadAndAreThenNeverExpired() throws IOException {
        upload.beginReading();
        assertEquals(409, refusal("a", 1));
        upload.endReading(true);
        upload.discardIfIdleSince(Instant.MAX);
        assertTrue(Files.exists(upload.folder()));
    }

    @Test
    void anUploadThatIsLeftAloneIsDeleted() throws IOException {
        put("a", 10);
        upload.discardIfIdleSince(Instant.EPOCH);
        assertTrue(upload.isPending());
        upload.discardIfIdleSince(Instant.MAX);
        assertFalse(Files.exists(upload.home()));
        assertDoesNotThrow(() -> data.requireRoom(16));
    }

    @Test
    void aFolderWithOtherFilesIsNotTakenForTheData(@TempDir Path other) throws IOException {
        Path own = Files.writeString(
                Files.createDirectory(other.resolve("scratch")).resolve("notes.txt"), "mine");
        assertThrows(InputException.class, () -> DataFolder.open(other, 1));
        assertEquals("mine", Files.readString(own));
    }
}
