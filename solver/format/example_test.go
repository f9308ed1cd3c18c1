package format_test

import (
	"fmt"
	"os"
	"strings"

	"dsmw/solver/format"
)

func ExampleRead() {
	m, _ := format.Read(strings.NewReader("[12 50 31; 47 20 45]"))
	fmt.Println(m.Rows(), m.Cols(), m.At(1, 2))
	// Output: 2 3 45
}

func ExampleParse() {
	reading, _ := format.Parse([]byte("Job;North;East\n1;12,5;50\n2;47;20"), format.Options{})
	fmt.Println(reading.Summary)
	fmt.Println(reading.Notices[0])
	// Output:
	// [2 rows × 2 columns decimal comma labels from the first row labels from the first column]
	// The first column holds numbers, and was taken as labels, from "1" to "2". If they are entries, set label columns to 0.
}

func ExampleError() {
	_, err := format.Parse([]byte("North,East\n12,50\n35,6O"), format.Options{})
	fmt.Println(err)
	// Output: line 3 (row 2, column 2): "6O" is not a number
}

func ExampleWrite() {
	m, _ := format.Read(strings.NewReader(",North,East\nMill,12,50\nHarbour,,8"))
	_ = format.Write(os.Stdout, m, "csv")
	// Output:
	// ,North,East
	// Mill,12,50
	// Harbour,NA,8
}
