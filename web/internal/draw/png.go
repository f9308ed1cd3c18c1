package draw

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"encoding/binary"
	"hash/crc32"
	"slices"
)

// address returns the image as a PNG file in a data URL. The file is written here,
// since image/png would add 43 kB to what a link has to download, with a reader that nothing calls.
func (i Image) address() string {
	const (
		bytesPerPixel = 4
		signature     = "\x89PNG\r\n\x1a\n"
		plainRGBA     = "\x08\x06\x00\x00\x00" // 8 bits a channel, with alpha, deflated, not interlaced
		unfiltered    = "\x00"
	)
	stride := bytesPerPixel * i.Across
	header := binary.BigEndian.AppendUint32(nil, uint32(i.Across))
	header = binary.BigEndian.AppendUint32(header, uint32(len(i.Pixels)/stride))
	var pixels bytes.Buffer
	packer := zlib.NewWriter(&pixels)
	for row := range slices.Chunk(i.Pixels, stride) {
		_, _ = packer.Write(append([]byte(unfiltered), row...)) // Writing to a buffer cannot fail.
	}
	_ = packer.Close()
	file := slices.Concat([]byte(signature), pngChunk("IHDR", append(header, plainRGBA...)), pngChunk("IDAT", pixels.Bytes()), pngChunk("IEND", nil))
	return "data:image/png;base64," + base64.StdEncoding.EncodeToString(file)
}

func pngChunk(kind string, content []byte) []byte {
	chunk := binary.BigEndian.AppendUint32(nil, uint32(len(content)))
	body := append([]byte(kind), content...)
	return binary.BigEndian.AppendUint32(append(chunk, body...), crc32.ChecksumIEEE(body))
}
