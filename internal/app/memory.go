package app

// heapFloor is never touched, and so takes no memory. The collector counts it as live, and
// with the few megabytes that really are, would otherwise run a hundred times a second under load.
var heapFloor []byte //nolint:unused // its size is its use

func raiseHeapFloor() { heapFloor = make([]byte, 16<<20) }
