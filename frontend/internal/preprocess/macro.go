package preprocess

import (
	"slices"
	"strconv"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
)

// macro is a definition. The body of #define F(x) a(x+1) is the texts "a(" and "+1)", with
// parameter 0 between them.
type macro struct {
	name       string
	isFunction bool
	parameters int
	texts      []string
	between    []int
	compute    func(*expander) string // in place of a body, for __LINE__ and its like

	depth int // how many of its expansions are being read
}

// fixedMacros are ours, and those of gfortran's that describe the machine and not the compiler.
// Were the byte orders left out, #if would find them all equal.
var fixedMacros = map[string]string{
	"__FDECL2LL__": "1", "_LANGUAGE_FORTRAN": "1", "_LP64": "1", "__LP64__": "1", "__CHAR_BIT__": "8",
	"__ORDER_LITTLE_ENDIAN__": "1234", "__ORDER_BIG_ENDIAN__": "4321", "__ORDER_PDP_ENDIAN__": "3412",
	"__BYTE_ORDER__": "__ORDER_LITTLE_ENDIAN__", "__FLOAT_WORD_ORDER__": "__ORDER_LITTLE_ENDIAN__",
	"__SIZEOF_SHORT__": "2", "__SIZEOF_INT__": "4", "__SIZEOF_LONG__": "8", "__SIZEOF_LONG_LONG__": "8",
	"__SIZEOF_FLOAT__": "4", "__SIZEOF_DOUBLE__": "8", "__SIZEOF_POINTER__": "8", "__SIZEOF_SIZE_T__": "8",
}

var computedMacros = map[string]func(*expander) string{
	"__FILE__": func(e *expander) string {
		name, _ := e.place()
		return quoted(name)
	},
	"__LINE__": func(e *expander) string {
		_, line := e.place()
		return strconv.Itoa(line)
	},
	"__COUNTER__": func(e *expander) string {
		e.counter++
		return strconv.Itoa(e.counter - 1)
	},
	"__BASE_FILE__":     func(e *expander) string { return quoted(e.main.Name) },
	"__INCLUDE_LEVEL__": func(e *expander) string { return strconv.Itoa(len(e.open) - 1) },
	"__DATE__":          func(e *expander) string { return e.Now.Format(`"Jan _2 2006"`) },
	"__TIME__":          func(e *expander) string { return e.Now.Format(`"15:04:05"`) },
	"__TIMESTAMP__":     func(e *expander) string { return e.Now.Format(`"Mon Jan _2 15:04:05 2006"`) },
}

func predefinedMacros() map[string]*macro {
	macros := map[string]*macro{}
	for name, text := range fixedMacros {
		macros[name] = &macro{name: name, texts: []string{text}}
	}
	for name, compute := range computedMacros {
		macros[name] = &macro{name: name, compute: compute}
	}
	return macros
}

// directiveFor returns the line that does what a -D or -U flag asks.
func directiveFor(flag string) string {
	flag, _, _ = strings.Cut(flag, "\n")
	if name, ok := strings.CutPrefix(flag, "-U"); ok {
		return "#undef " + name
	}
	head, text, hasText := strings.Cut(strings.TrimPrefix(flag, "-D"), "=")
	if !hasText {
		text = "1"
	}
	return "#define " + head + " " + text
}

// macroName takes the name that a directive starts with. It is empty after an error.
func (p *preprocessor) macroName(d directive) (name, rest string) {
	name, rest = cutName(d.operand)
	if name == "" || name == "defined" {
		p.errorf(d.Span, diag.InvalidDirective, "#%s needs the name of a macro", d.name)
		return "", ""
	}
	return name, rest
}

func (p *preprocessor) define(d directive) {
	name, body := p.macroName(d)
	if name == "" {
		return
	}
	m := &macro{name: name}
	var parameters map[string]int
	body, m.isFunction = strings.CutPrefix(body, "(")
	if m.isFunction {
		parameters, body = p.cutParameters(d.Span, body)
		if parameters == nil {
			return
		}
	}
	m.setBody(strings.Trim(body, blanks+commentMark), parameters)
	if old := p.macros[name]; old != nil && !old.isSameAs(m) {
		p.warnf(d.Span, diag.MacroRedefined, "the macro '%s' is defined again, differently", name)
	}
	p.macros[name] = m
}

// pushMacro saves a definition, or the lack of one, for popMacro.
func (p *preprocessor) pushMacro(name string) { p.saved[name] = append(p.saved[name], p.macros[name]) }

func (p *preprocessor) popMacro(name string) {
	if saved := p.saved[name]; len(saved) > 0 {
		p.macros[name], p.saved[name] = saved[len(saved)-1], saved[:len(saved)-1]
	}
}

// cutParameters numbers the names up to the closing parenthesis. It returns nil after an error.
func (p *preprocessor) cutParameters(at source.Span, text string) (parameters map[string]int, body string) {
	parameters = map[string]int{}
	list, body, isClosed := strings.Cut(text, ")")
	if isClosed && trimLeft(list) == "" {
		return parameters, body
	}
	for item := range strings.SplitSeq(list, ",") {
		name, rest := cutName(item)
		_, isRepeated := parameters[name]
		switch {
		case strings.Contains(rest, "..."):
			p.errorf(at, diag.InvalidDirective, "the traditional preprocessor has no macros with a variable number of arguments")
		case name == "" || trimLeft(rest) != "" || !isClosed:
			p.errorf(at, diag.InvalidDirective, "the parameters of a macro are names, with commas between them and ) after them").
				Suggest("if the ( starts the macro's text, put a blank before it")
		case isRepeated:
			p.errorf(at, diag.InvalidDirective, "the macro has two parameters named '%s'", name)
		default:
			parameters[name] = len(parameters)
			continue
		}
		return nil, ""
	}
	return parameters, body
}

// setBody finds the parameters before it drops the comments, which is why a/**/b joins two arguments.
func (m *macro) setBody(body string, parameters map[string]int) {
	m.parameters = len(parameters)
	var text strings.Builder
	for body != "" {
		length := 1
		if startsName(body[0]) {
			length = nameLength(body)
		}
		if index, ok := parameters[body[:length]]; ok {
			m.texts, m.between = append(m.texts, text.String()), append(m.between, index)
			text.Reset()
		} else if body[:length] != commentMark {
			text.WriteString(body[:length])
		}
		body = body[length:]
	}
	m.texts = append(m.texts, text.String())
}

func (m *macro) isSameAs(other *macro) bool {
	haveSameWords := func(a, b string) bool { return slices.Equal(strings.Fields(a), strings.Fields(b)) }
	return m.isFunction == other.isFunction && m.parameters == other.parameters &&
		slices.Equal(m.between, other.between) && slices.EqualFunc(m.texts, other.texts, haveSameWords)
}

// substitute returns the body with the arguments in it. It leaves off once that is longer than most.
func (m *macro) substitute(arguments []string, most int) string {
	if len(m.between) == 0 {
		return m.texts[0]
	}
	var text strings.Builder
	isInString := false
	for i, parameter := range m.between {
		if text.Len() > most {
			break
		}
		text.WriteString(m.texts[i])
		isInString = isInString != (strings.Count(m.texts[i], `"`)%2 == 1)
		if isInString {
			writeEscaped(&text, arguments[parameter])
		} else {
			text.WriteString(arguments[parameter])
		}
	}
	text.WriteString(m.texts[len(m.between)])
	return text.String()
}

// writeEscaped writes an argument that lands between double quotes, with the escapes that gfortran
// gives it. Like gfortran, it overlooks a quote in the first place when it tracks the strings.
func writeEscaped(text *strings.Builder, argument string) {
	isInString := false
	for i := range len(argument) {
		c := argument[i]
		if c == '"' && i > 0 && argument[i-1] != '\\' {
			isInString = !isInString
		}
		if c == '"' || c == '\\' && isInString {
			text.WriteByte('\\')
		}
		text.WriteByte(c)
	}
}
