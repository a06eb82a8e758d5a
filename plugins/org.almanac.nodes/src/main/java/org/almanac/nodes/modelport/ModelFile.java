package org.almanac.nodes.modelport;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.almanac.core.DataException;
import org.almanac.core.internal.store.SharedRecords;
import org.almanac.core.model.ModelSpec;
import org.almanac.nodes.spool.Spool;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.TableSpec;

/**
 * The saved form of a model port: a magic number, the format version, a header, the records that the series share,
 * and one block for each series. Every block has its length and checksum. No method closes its stream.
 */
public final class ModelFile {
    public static final int FORMAT_VERSION = 2;

    private static final int FIRST_WITH_SHARED_RECORDS = 2;
    private static final long MAGIC = 0x414C4D414E41430AL;
    private static final String DAMAGED =
            "The stored model is damaged, or is no Almanac model. Reset the Learner and run it again.";

    private record Property(String key, String value) {}

    private record StoredColumn(String name, ColumnType type, List<Property> properties) {}

    private record Header(String model, List<StoredColumn> columns) {}

    private record SharedBlocks(int count) {}

    private record Contents(ModelSpec modelSpec, int seriesCount) {}

    private ModelFile() {}

    public static void write(ModelPort port, OutputStream stream) throws IOException {
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(stream));
        writeSpec(port.spec(), out);
        // Encoded first, as the spec may add to the shared records.
        byte[] contents =
                ModelPort.encode(new Contents(port.modelSpec(), port.seriesCount()), Contents.class, port.shared());
        List<byte[]> shared = port.shared().blocks();
        writeBlock(ModelPort.encode(new SharedBlocks(shared.size()), SharedBlocks.class), out);
        for (byte[] block : shared) {
            writeBlock(block, out);
        }
        writeBlock(contents, out);
        for (int i = 0; i < port.seriesCount(); i++) {
            writeBlock(port.entryBytes(i), out);
        }
        out.flush();
    }

    /** Writes only what {@link #readSpec} needs. */
    public static void writeSpec(ModelPortSpec spec, OutputStream stream) throws IOException {
        List<StoredColumn> columns = new ArrayList<>();
        for (Column column : spec.columns().columns()) {
            List<Property> properties = new ArrayList<>();
            new TreeMap<>(column.properties()).forEach((key, value) -> properties.add(new Property(key, value)));
            columns.add(new StoredColumn(column.name(), column.type(), properties));
        }
        DataOutputStream out = new DataOutputStream(stream);
        out.writeLong(MAGIC);
        out.writeInt(FORMAT_VERSION);
        writeBlock(ModelPort.encode(new Header(spec.model(), columns), Header.class), out);
    }

    /** A damaged or newer file gives a {@link DataException}. */
    public static ModelPort read(InputStream stream) throws IOException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(stream));
        int version = readVersion(in);
        ModelPortSpec spec = readHeader(in);
        SharedRecords shared = version >= FIRST_WITH_SHARED_RECORDS ? readShared(in) : new SharedRecords();
        Contents contents = ModelPort.decode(readBlock(in), Contents.class, shared);
        Spool entries = new Spool();
        for (int i = 0; i < contents.seriesCount(); i++) {
            entries.add(readBlock(in));
        }
        return new ModelPort(spec, contents.modelSpec(), entries, shared);
    }

    public static ModelPortSpec readSpec(InputStream stream) throws IOException {
        DataInputStream in = new DataInputStream(stream);
        readVersion(in);
        return readHeader(in);
    }

    private static SharedRecords readShared(DataInputStream in) throws IOException {
        SharedRecords shared = new SharedRecords();
        int count = ModelPort.decode(readBlock(in), SharedBlocks.class).count();
        for (int i = 0; i < count; i++) {
            shared.addBlock(readBlock(in));
        }
        return shared;
    }

    private static ModelPortSpec readHeader(DataInputStream in) throws IOException {
        Header header = ModelPort.decode(readBlock(in), Header.class);
        List<Column> columns = new ArrayList<>();
        for (StoredColumn column : header.columns()) {
            Map<String, String> properties = new HashMap<>();
            column.properties().forEach(property -> properties.put(property.key(), property.value()));
            columns.add(new Column(column.name(), column.type(), properties));
        }
        return new ModelPortSpec(header.model(), new TableSpec(columns));
    }

    private static int readVersion(DataInputStream in) throws IOException {
        try {
            int version = in.readLong() == MAGIC ? in.readInt() : 0;
            if (version < 1) {
                throw new DataException(DAMAGED);
            }
            if (version > FORMAT_VERSION) {
                throw new DataException("The model was saved by a newer Almanac (format " + version
                        + "; this one reads up to " + FORMAT_VERSION + "). Update Almanac to open it.");
            }
            return version;
        } catch (EOFException e) {
            throw new DataException(DAMAGED, e);
        }
    }

    private static void writeBlock(byte[] block, DataOutputStream out) throws IOException {
        out.writeInt(block.length);
        out.write(block);
        out.writeInt(checksum(block));
    }

    private static byte[] readBlock(DataInputStream in) throws IOException {
        try {
            int length = in.readInt();
            // readNBytes grows with what is really there, so a damaged length allocates nothing much.
            byte[] block = in.readNBytes(Math.max(0, length));
            if (block.length != length || in.readInt() != checksum(block)) {
                throw new DataException(DAMAGED);
            }
            return block;
        } catch (EOFException e) {
            throw new DataException(DAMAGED, e);
        }
    }

    private static int checksum(byte[] block) {
        CRC32 crc = new CRC32();
        crc.update(block);
        return (int) crc.getValue();
    }
}
