// Feeds inputs to a probe's parser, and prints one line for each event. It reads and writes what
// c/runtime.c does with the argument `trace`.
package main

import (
	"bufio"
	"encoding/binary"
	"fmt"
	"os"
	"unsafe"
)

const yypRead, yypReduced, yypError, yypEnd = 1, 2, 4, 5
const yypRejected, yypLooped, yypBroken = 1, 3, 4

type yypTooManyEvents struct{}
type yypFirstError struct{}

var yypOut = bufio.NewWriter(os.Stdout)
var yypHeader struct{ Length, End, Events, ScriptLength int32 }

func yypStep(kind int, number, value uint32) {
	if yypHeader.Events == 0 {
		panic(yypTooManyEvents{})
	}
	yypHeader.Events--
	fmt.Fprintln(yypOut, kind, number, value)
}

func yypReduce(action uint32, operands ...uint32) uint32 {
	value := uint32(0x811c9dc5)
	for _, word := range append(operands, action) {
		value = (value ^ word) * 0x9e3779b1
		value ^= value >> 15
	}
	yypStep(yypReduced, action, value)
	return value
}

type yypScanner struct {
	codes []int32
	reads int
}

func (scanner *yypScanner) Lex(value *yySymType) int {
	yypStep(yypRead, 0, 0)
	scanner.reads++
	value.v = uint32(scanner.reads)
	if scanner.reads > len(scanner.codes) {
		return int(yypHeader.End)
	}
	return int(scanner.codes[scanner.reads-1])
}

func (*yypScanner) Error(string) {
	yypStep(yypError, 0, 0)
	if len(os.Args) > 3 {
		panic(yypFirstError{})
	}
}

func yypParse(codes []int32) (outcome int) {
	defer func() {
		if cause := recover(); cause == (yypTooManyEvents{}) {
			outcome = yypLooped
		} else if cause == (yypFirstError{}) {
			outcome = yypRejected
		} else if cause != nil {
			outcome = yypBroken
		}
	}()
	return yyParse(&yypScanner{codes: codes})
}

// The words of the input are in the machine's own order.
func yypByteOrder() binary.ByteOrder {
	one := uint16(1)
	if *(*byte)(unsafe.Pointer(&one)) == 1 {
		return binary.LittleEndian
	}
	return binary.BigEndian
}

func main() {
	defer yypOut.Flush()
	in, order := bufio.NewReader(os.Stdin), yypByteOrder()
	for binary.Read(in, order, &yypHeader) == nil {
		count := yypHeader.Length
		if yypHeader.ScriptLength > 0 {
			count += yypHeader.ScriptLength
		}
		words := make([]int32, count)
		if count > 0 && binary.Read(in, order, words) != nil {
			return
		}
		fmt.Fprintln(yypOut, yypEnd, yypParse(words[:yypHeader.Length]), 0)
	}
}
