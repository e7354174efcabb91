package scan

import (
	"strings"

	"fdecl2ll/frontend/internal/token"
)

// keyword is a word or phrase that can start a statement.
type keyword struct {
	phrase string
	kind   token.Kind
	role   Role
	longer map[string]*keyword // by the word that follows
}

// keywordGroups lists the phrases, split by commas. The blanks in a phrase are optional.
var keywordGroups = []struct {
	kind    token.Kind
	role    Role
	phrases string
}{
	{token.Program, Opener, "program"},
	{token.Module, Opener, "module"},
	{token.Subroutine, Opener, "subroutine"},
	{token.Function, Opener, "function"},
	{token.Prefix, Opener, "elemental,impure,non_recursive,pure,recursive,simple"},
	{token.Interface, Opener, "interface,abstract interface"},
	{token.Type, Opener, "type"},
	{token.Enum, Opener, "enum"},
	{token.Associate, Opener, "associate"},
	{token.Block, Opener, "block"},
	{token.Do, Opener, "do"},
	{token.Select, Opener, "select case,select rank,select type,select generic rank,select generic type"},
	{token.Submodule, Opener, "submodule"},
	{token.BlockData, Opener, "block data"},
	{token.Opaque, Opener, "critical,change team,enumeration type,structure,union,map"},

	{token.Contains, Divider, "contains"},
	{token.Else, Divider, "else"},
	{token.ElseIf, Divider, "else if"},
	{token.ElseWhere, Divider, "else where"},
	{token.Case, Divider, "case,rank"},
	{token.Default, Divider, "case default,rank default,class default,declared type default"},
	{token.TypeGuard, Divider, "type is,class is,declared type is"},

	{token.End, Closer, "end,end program,end module,end submodule,end subroutine,end function,end procedure," +
		"end interface,end type,end enum,end enumeration type,end associate,end block,end block data,end critical," +
		"end do,end forall,end if,end select,end team,end where,end structure,end union,end map"},

	{token.IntrinsicType, Simple, "integer,real,complex,logical,character,double precision,double complex"},
	{token.Derived, Simple, "class"},
	{token.TypeOf, Simple, "typeof,classof"},
	{token.Attribute, Simple, "allocatable,asynchronous,bind,contiguous,dimension,external,intent,intrinsic," +
		"optional,pointer,private,protected,public,save,sequence,target,value,volatile"},
	{token.Data, Simple, "data"},
	{token.Enumerator, Simple, "enumerator"},
	{token.Final, Simple, "final"},
	{token.Format, Simple, "format"},
	{token.Generic, Simple, "generic"},
	{token.Group, Simple, "common,namelist"},
	{token.Implicit, Simple, "implicit"},
	{token.Import, Simple, "import"},
	{token.Include, Simple, "include"},
	{token.ModuleProcedure, Simple, "module procedure"},
	{token.Parameter, Simple, "parameter"},
	{token.Procedure, Simple, "procedure"},
	{token.Use, Simple, "use"},

	{token.Allocate, Simple, "allocate"},
	{token.Call, Simple, "call"},
	{token.Continue, Simple, "continue"},
	{token.Cycle, Simple, "cycle"},
	{token.Deallocate, Simple, "deallocate"},
	{token.Exit, Simple, "exit"},
	{token.Forall, Simple, "forall"},
	{token.GoTo, Simple, "go to"},
	{token.If, Simple, "if"},
	{token.Nullify, Simple, "nullify"},
	{token.Print, Simple, "print"},
	{token.Return, Simple, "return"},
	{token.Stop, Simple, "stop,error stop"},
	{token.Where, Simple, "where"},
	{token.InputOutput, Simple, "read,write,open,close,inquire,wait"},
	{token.Position, Simple, "backspace,end file,flush,rewind"},

	{token.Opaque, Simple, "automatic,byte,codimension,entry,equivalence,record,static,assign,pause," +
		"event post,event wait,fail image,form team,lock,notify wait,sync all,sync images,sync memory,sync team,unlock"},
}

// keywords finds a phrase by its spelling without blanks. The first words of a phrase are there
// too, with no kind unless they are a keyword themselves.
var keywords = func() map[string]*keyword {
	table := make(map[string]*keyword, 256)
	entry := func(words []string) *keyword {
		spelling := strings.Join(words, "")
		if table[spelling] == nil {
			table[spelling] = &keyword{}
		}
		return table[spelling]
	}
	for _, group := range keywordGroups {
		for phrase := range strings.SplitSeq(group.phrases, ",") {
			words := strings.Fields(phrase)
			whole := entry(words)
			whole.phrase, whole.kind, whole.role = phrase, group.kind, group.role
			for split := 1; split < len(words); split++ {
				start := entry(words[:split])
				if start.longer == nil {
					start.longer = map[string]*keyword{}
				}
				for end := split + 1; end <= len(words); end++ {
					start.longer[strings.Join(words[split:end], "")] = entry(words[:end])
				}
			}
		}
	}
	return table
}()

// Phrases returns every keyword that can start a statement.
func Phrases() []string {
	var phrases []string
	for _, group := range keywordGroups {
		phrases = append(phrases, strings.Split(group.phrases, ",")...)
	}
	return phrases
}

// keywordAt returns the longest keyword that starts at i, or nil, and the index after it.
func (t tokens) keywordAt(i int) (found *keyword, end int) {
	if t[i].Kind != token.Name {
		return nil, i
	}
	for word, next := keywords[t[i].Text], i+1; word != nil; next++ {
		if word.kind != token.Absorbed && t.fits(word, next) {
			found, end = word, next
		}
		if t[next].Kind != token.Name {
			break
		}
		word = word.longer[t[next].Text]
	}
	return found, end
}

// fits tells a phrase from a shorter keyword and a name: a type may be called "is".
func (t tokens) fits(word *keyword, next int) bool {
	switch word.kind {
	case token.TypeGuard:
		return t[next].Kind == token.LeftParen
	case token.ModuleProcedure:
		return t[next].Kind != token.EndOfStatement
	}
	return true
}
