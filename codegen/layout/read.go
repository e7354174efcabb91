package layout

// Version is that of the file format.
const Version = 1

var topLevelKeys = []string{
	"version", "description", "bind_c", "header", "dimension", "strides", "arrangement",
	"attributes", "types", "convention", "dynamic_type",
}

// readLayout reads all of a file but the layout that bindC names. The result is valid if the
// document has no mistakes afterwards.
func readLayout(root value) (l *Layout, bindC value) {
	l = &Layout{}
	if version, ok := root.get("version").data.(int64); ok && version > Version {
		root.get("version").errorf("the file has version %d, and this fdecl2ll reads version %d", version, Version).
			Suggest("use a newer fdecl2ll")
		return l, value{}
	}
	root.isTableOf(topLevelKeys...)
	version := root.get("version").required("the version of the file format: version = 1")
	if number, ok := version.integer(); ok && number != Version {
		version.errorf("there is no version %d; write version = %d", number, Version)
	}
	description, _ := root.get("description").text()
	l.Description = printable(description)

	unit, _ := root.get("strides").required(`the unit of the strides, "bytes" or "elements"`).choice("bytes", "elements")
	l.ByteStrides = unit == 0
	arrangement, _ := root.get("arrangement").choice("interleaved", "separate")
	l.Separate = arrangement == 1

	header := readHeader(root.get("header"), l.ByteStrides)
	dimension := readDimension(root.get("dimension"), l.ByteStrides)
	l.place(header, dimension)

	l.Types = readTypes(root.get("types"), header)
	l.Attributes = readAttributes(root.get("attributes"), header)
	l.Convention = readConvention(root.get("convention"))
	l.TypeAsArgument = l.typeAsArgumentByDefault()
	if place, given := root.get("dynamic_type").choice(Addendum, Argument); given {
		l.TypeAsArgument = place == 1
	}
	return l, root.get("bind_c")
}

// typeAsArgumentByDefault gives a polymorphic scalar a descriptor where any scalar pointer has one.
func (l *Layout) typeAsArgumentByDefault() bool { return !l.Convention.ScalarDescriptors }

// place lays the fields out as C lays out a struct that ends in an array of structs. Separate
// arrays start where their field would in such a struct, times the rank, which keeps each aligned.
func (l *Layout) place(header, dimension []Field) {
	headerStarts, headerEnd, _ := pack(header)
	for i, field := range header {
		l.Header = append(l.Header, Placement{Field: field, Start: headerStarts[i]})
	}
	starts, end, alignment := pack(dimension)
	first := roundUp(headerEnd, alignment)
	for i, field := range dimension {
		placement := Placement{Field: field, Start: first + starts[i], PerDim: roundUp(end, alignment)}
		if l.Separate {
			placement = Placement{Field: field, Start: first, PerRank: starts[i], PerDim: field.Width}
		}
		l.Dimension = append(l.Dimension, placement)
	}
}

func pack(fields []Field) (starts []int64, end, alignment int64) {
	alignment = 1
	for _, field := range fields {
		start := roundUp(end, field.Width)
		starts = append(starts, start)
		end, alignment = start+field.Width, max(alignment, field.Width)
	}
	return starts, end, alignment
}

func roundUp(n, multiple int64) int64 { return (n + multiple - 1) / multiple * multiple }
