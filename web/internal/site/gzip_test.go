package site

import (
	"bytes"
	"compress/gzip"
	"io"
	"math/rand/v2"
	"os"
	"testing"
)

func checkUnpacks(t *testing.T, data []byte) (size int) {
	t.Helper()
	packed := gzipped(data)
	reader, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		t.Fatal(err)
	}
	if unpacked, err := io.ReadAll(reader); err != nil || !bytes.Equal(unpacked, data) {
		t.Fatalf("%d bytes came back as %d others: %v", len(data), len(unpacked), err)
	}
	return len(packed)
}

func TestWhatIsPackedUnpacksWithTheStandardLibrary(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, size := range []int{0, 1, 3, 300, blockSize - 1, blockSize, blockSize + 1, 3 * blockSize} {
		for _, symbols := range []int{1, 3, 256} {
			data := make([]byte, size)
			for i := range data {
				data[i] = byte(random.IntN(symbols))
			}
			checkUnpacks(t, data)
		}
	}
}

func TestAProgramPacksSmallerThanWithTheStandardLibrary(t *testing.T) {
	program, err := os.ReadFile(os.Args[0])
	if err != nil {
		t.Fatal(err)
	}
	program = program[:1<<20]
	var usual bytes.Buffer
	compressor, _ := gzip.NewWriterLevel(&usual, gzip.BestCompression)
	_, _ = compressor.Write(program)
	compressor.Close()
	if size := checkUnpacks(t, program); size >= usual.Len() {
		t.Errorf("%d bytes, against %d", size, usual.Len())
	}
}
