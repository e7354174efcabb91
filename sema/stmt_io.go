package sema

// The control lists of input and output statements. Constraints have their numbers in Fortran 2018.

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// specifierRule is what a specifier takes. One without a class is checked by its statement.
type specifierRule struct {
	class typed.Class
	isSet bool
}

type specifierRules map[string]specifierRule

func (rules specifierRules) with(rule specifierRule, names string) specifierRules {
	for name := range strings.FieldsSeq(names) {
		rules[name] = rule
	}
	return rules
}

var (
	takesText, setsText     = specifierRule{typed.Character, false}, specifierRule{typed.Character, true}
	takesNumber, setsNumber = specifierRule{typed.Integer, false}, specifierRule{typed.Integer, true}
	setsLogical             = specifierRule{typed.Logical, true}
)

func rulesWith(own string) specifierRules {
	return specifierRules{}.with(specifierRule{}, "unit iostat iomsg err "+own)
}

const modeNames = "asynchronous blank decimal delim leading_zero pad round sign "

var transferRules = rulesWith("fmt nml end eor").with(takesText, modeNames+"advance").
	with(takesNumber, "rec pos").with(setsNumber, "size id")

var rulesOf = map[string]specifierRules{
	"read": transferRules, "write": transferRules,
	"open": rulesWith("").with(takesText, modeNames+"access action encoding file form position status").
		with(takesNumber, "recl").with(setsNumber, "newunit"),
	"close": rulesWith("").with(takesText, "status"),
	"inquire": rulesWith("").with(takesText, "file").with(takesNumber, "id").
		with(setsText, modeNames+"access action direct encoding form formatted name position read readwrite").
		with(setsText, "sequential stream unformatted write").
		with(setsNumber, "iolength nextrec number pos recl size").with(setsLogical, "exist named opened pending"),
	"wait":   rulesWith("end eor").with(takesNumber, "id"),
	"rewind": rulesWith(""), "backspace": rulesWith(""), "endfile": rulesWith(""), "flush": rulesWith(""),
}

// keywordsOf lists the values of each specifier that takes one of a few. STATUS= depends on the statement.
var keywordsOf = map[string]string{
	"access": "sequential direct stream", "action": "read write readwrite", "advance": "yes no", "asynchronous": "yes no",
	"blank": "null zero", "decimal": "point comma", "delim": "apostrophe quote none", "encoding": "utf-8 default",
	"form": "formatted unformatted", "leading_zero": "print suppress processor_defined", "pad": "yes no",
	"position": "asis rewind append", "round": "up down zero nearest compatible processor_defined",
	"sign": "plus suppress processor_defined", "open status": "old new scratch replace unknown", "close status": "keep delete",
}

var vendorSpecifiers = strings.Fields("blocksize buffered carriagecontrol convert disp dispose recordtype share")

// control is the control list of a statement.
type control struct {
	at         source.Span
	keyword    string
	given      map[string]syntax.Expr
	specifiers []typed.Specifier // those whose rule has a class
	outcome    typed.Outcome
	isWhole    bool // nothing in it was refused, so what seems to be missing is
}

func (c *control) has(name string) bool { return c.given[name] != nil }

func (c *control) isTransfer() bool { return c.keyword == "read" || c.keyword == "write" }

func (c *control) statement() string { return strings.ToUpper(c.keyword) }

// keywordIn returns the constant value of a specifier in lower case, if it has one.
func (c *control) keywordIn(name string) (string, bool) {
	value, isConstant := typed.Find(c.specifiers, name).(*typed.Const)
	if !isConstant {
		return "", false
	}
	return strings.ToLower(strings.TrimRight(charsOf(value), " ")), true
}

func (c *control) says(name, keyword string) bool {
	value, isConstant := c.keywordIn(name)
	return isConstant && value == keyword
}

func spelled(name string) string { return strings.ToUpper(name) + "=" }

func (s *scope) inputOutput(stmt *syntax.IO) typed.Stmt {
	c := s.controlList(stmt)
	switch {
	case c.isTransfer():
		return s.transfer(stmt, c)
	case c.has("iolength"):
		return s.lengthInquiry(stmt, c)
	}
	return s.fileStatement(stmt, c)
}

func (s *scope) controlList(stmt *syntax.IO) *control {
	c := &control{at: stmt.Span, keyword: strings.ReplaceAll(stmt.Keyword, " ", ""), given: map[string]syntax.Expr{}, isWhole: true}
	for i, arg := range stmt.Control {
		name := s.specifierName(c, stmt.Control, i)
		if name == "" {
			c.isWhole = false
			if arg.Value != nil {
				s.quiet().expr(arg.Value) // a rewrite has to see it
			}
			continue
		}
		c.given[name] = arg.Value
		if rule := rulesOf[c.keyword][name]; rule.isSet {
			c.specifiers = append(c.specifiers, typed.Specifier{Name: name, Value: s.outputVariable(arg.Value, rule.class, spelled(name)), IsSet: true})
		} else if rule.class != typed.Invalid {
			c.specifiers = append(c.specifiers, typed.Specifier{Name: name, Value: s.scalar(arg.Value, rule.class, spelled(name))})
		}
	}
	c.outcome = typed.Outcome{
		Status: s.status(c.given["iostat"], c.given["iomsg"]),
		Err:    s.branch(c, "err"), End: s.branch(c, "end"), Eor: s.branch(c, "eor"),
	}
	s.checkKeywords(c)
	s.checkAsynchronous(c)
	return c
}

func (s *scope) checkAsynchronous(c *control) {
	isAsked := c.keyword != "inquire" && c.says("asynchronous", "yes")
	if c.isTransfer() && c.has("asynchronous") {
		s.constant(typed.Find(c.specifiers, "asynchronous"), "ASYNCHRONOUS= in a data transfer")
	}
	if c.isTransfer() && !isAsked {
		s.forbid(c, "id", "needs ASYNCHRONOUS='yes' (Fortran 2018, C1225)")
	} else if c.keyword == "inquire" && !c.has("pending") {
		s.forbid(c, "id", "needs PENDING= (Fortran 2018, C1248)")
	}
	if isAsked || c.keyword == "wait" || c.has("id") {
		s.diags.Unsupported(c.at, "asynchronous I/O")
	}
}

// specifierName returns which specifier an item of a control list is, or "" after an error.
func (s *scope) specifierName(c *control, list []*syntax.Arg, i int) string {
	arg, name := list[i], ""
	switch {
	case arg.Keyword != nil:
		name = arg.Keyword.Text
	case i == 0:
		name = "unit"
	case i == 1 && list[0].Keyword == nil && c.isTransfer():
		name = "fmt"
		if s.isNamelist(arg.Value) {
			name = "nml"
		}
	}
	_, isKnown := rulesOf[c.keyword][name]
	switch {
	case arg.IsRange() || arg.Multiple:
		s.diags.Errorf(arg.Span, diag.InvalidSpecifier, "a colon or @ is not allowed here")
	case name == "":
		s.diags.Errorf(arg.Span, diag.InvalidSpecifier, "this specifier of %s needs a keyword of its own", c.statement())
	case slices.Contains(vendorSpecifiers, name) && (c.keyword == "open" || c.keyword == "inquire"):
		s.diags.Unsupported(arg.Keyword.Span, "the extension "+spelled(name))
	case !isKnown:
		s.diags.Errorf(arg.Keyword.Span, diag.InvalidSpecifier, "%s has no specifier %s", c.statement(), spelled(name))
	case c.has(name):
		s.diags.Errorf(arg.Span, diag.InvalidSpecifier, "%s is given twice", spelled(name))
	default:
		return name
	}
	return ""
}

// labelIn returns the label that a specifier gives, if it is written as one.
func labelIn(e syntax.Expr) (syntax.LabelRef, bool) {
	literal, ok := e.(*syntax.Literal)
	if !ok || literal.Kind != syntax.IntLiteral || literal.KindParam != nil {
		return syntax.LabelRef{}, false
	}
	number, err := strconv.Atoi(literal.Text)
	return syntax.LabelRef{Span: literal.Span, Label: number}, err == nil
}

// conditionLabels returns the labels of ERR=, END= and EOR=.
func conditionLabels(stmt *syntax.IO) (targets []syntax.LabelRef) {
	for _, arg := range stmt.Control {
		if label, ok := labelIn(arg.Value); ok && arg.Keyword != nil && slices.Contains([]string{"err", "end", "eor"}, arg.Keyword.Text) {
			targets = append(targets, label)
		}
	}
	return targets
}

func (s *scope) branch(c *control, name string) *typed.GoTo {
	if !c.has(name) {
		return nil
	}
	label, ok := labelIn(c.given[name])
	if !ok {
		s.diags.Errorf(c.given[name].Where(), diag.InvalidLabel, "%s needs a label", spelled(name))
		return nil
	}
	return s.jump(label, spelled(name))
}

// mustFail reports what is sure to be an error condition when the statement runs. A program that asks
// for the status may want just that, so it only gets a warning.
func (s *scope) mustFail(c *control, at source.Span, code diag.Code, format string, args ...any) *diag.Diagnostic {
	if c.has("iostat") || c.has("err") {
		return s.diags.Warnf(at, code, format, args...)
	}
	return s.diags.Errorf(at, code, format, args...)
}

func (s *scope) checkKeywords(c *control) {
	for _, specifier := range c.specifiers {
		keywords := strings.Fields(keywordsOf[specifier.Name] + keywordsOf[c.keyword+" "+specifier.Name])
		value, isConstant := c.keywordIn(specifier.Name)
		if !isConstant || specifier.IsSet || len(keywords) == 0 || slices.Contains(keywords, value) {
			continue
		}
		if at := specifier.Value.Where(); specifier.Name == "access" && value == "append" {
			s.diags.Unsupported(at, "the extension ACCESS='append'").Suggest("write POSITION='append'")
		} else {
			s.mustFail(c, at, diag.InvalidSpecifier, "%s is not a value of %s", strconv.Quote(value), spelled(specifier.Name)).
				Suggest("use one of: %s", strings.Join(keywords, ", "))
		}
	}
}

// forbid reports each of some specifiers that is given, and takes it out so that no other rule speaks of it.
func (s *scope) forbid(c *control, names, why string) {
	for name := range strings.FieldsSeq(names) {
		if c.has(name) {
			s.diags.Errorf(c.given[name].Where(), diag.InvalidSpecifier, "%s %s", spelled(name), why)
			delete(c.given, name)
		}
	}
}

// require reports that something is missing, unless that may be a specifier that was refused.
func (s *scope) require(c *control, isThere bool, what string) {
	if !isThere && c.isWhole {
		s.diags.Errorf(c.at, diag.InvalidSpecifier, "%s needs %s", c.statement(), what)
	}
}

func (s *scope) unitNumber(c *control, unit typed.Expr) typed.Expr {
	unit = s.ofRankZero(s.ofClass(unit, typed.Integer, "a unit"), "a unit")
	if number, isConstant := typed.IntValue(unit); isConstant && number < 0 && c.keyword != "inquire" {
		s.mustFail(c, unit.Where(), diag.InvalidSpecifier, "unit %d is negative, as only one from NEWUNIT= may be", number)
	}
	return unit
}

func (s *scope) fileStatement(stmt *syntax.IO, c *control) typed.Stmt {
	s.checkImpureStatement(c.at, c.statement())
	result := &typed.FileStmt{StmtInfo: stmtInfo(c.at), Outcome: c.outcome, Keyword: c.keyword, Specifiers: c.specifiers}
	if c.has("unit") {
		result.Unit = s.unitNumber(c, s.value(c.given["unit"]))
	}
	switch c.keyword {
	case "open":
		s.checkOpen(c)
	case "inquire":
		s.require(c, c.has("unit") || c.has("file"), "a unit or FILE= (Fortran 2018, C1246)")
		if c.has("unit") {
			s.forbid(c, "file", "cannot be given with a unit (Fortran 2018, C1246)")
		}
		if len(stmt.Items) > 0 {
			s.require(c, false, "IOLENGTH= to have a list of items")
			s.quiet().items(stmt.Items, false)
		}
	default:
		s.require(c, c.has("unit"), "a unit")
	}
	return result
}

func (s *scope) checkOpen(c *control) {
	s.require(c, c.has("unit") || c.has("newunit"), "a unit or NEWUNIT= (Fortran 2018, C1204)")
	if c.has("unit") {
		s.forbid(c, "newunit", "cannot be given with a unit (Fortran 2018, C1205)")
	}
	conflict := func(name, why string) {
		if c.has(name) {
			s.mustFail(c, c.given[name].Where(), diag.InvalidSpecifier, "%s %s", spelled(name), why)
		}
	}
	status, statusIsKnown := c.keywordIn("status")
	makesFile := status == "new" || status == "replace"
	switch {
	case status == "scratch":
		conflict("file", "cannot be given for a scratch file")
	case c.has("file") || !c.isWhole:
	case makesFile:
		conflict("status", "is '"+status+"', which needs FILE=")
	case statusIsKnown || !c.has("status"):
		conflict("newunit", "needs FILE= or STATUS='scratch'")
	}
	if length, isConstant := typed.IntValue(typed.Find(c.specifiers, "recl")); isConstant && length <= 0 {
		conflict("recl", fmt.Sprintf("must be positive, not %d", length))
	} else if c.says("access", "stream") {
		conflict("recl", "cannot be given for stream access")
	}
	isNewConnection := makesFile || status == "scratch" || c.has("newunit")
	if c.says("access", "direct") && !c.has("recl") && c.isWhole && isNewConnection {
		conflict("access", "is 'direct', which needs RECL=")
	} else if c.says("access", "direct") {
		conflict("position", "cannot be given for direct access")
	}
	if c.says("form", "unformatted") {
		for name := range strings.FieldsSeq("blank decimal delim encoding leading_zero pad round sign") {
			conflict(name, "is only for a formatted file")
		}
	}
}
