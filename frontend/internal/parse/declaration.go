package parse

import (
	"strings"

	"fdecl2ll/frontend/internal/grammar"
	"fdecl2ll/frontend/internal/token"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
)

func (p *Parser) typeDeclaration(ctx grammar.ITypeDeclarationContext) syntax.Stmt {
	decl := &syntax.TypeDecl{
		Type:     p.typeSpec(ctx.GetSpec(), 0),
		Attrs:    p.attributes(ctx.GetAttributes(), entityAttributes),
		Entities: p.entities(ctx.GetList()),
	}
	if ctx.GetColons() == nil {
		for _, entity := range decl.Entities {
			if len(decl.Attrs) > 0 || entity.Init != nil {
				panic(mistakeAt(decl.Entities[0].Name.Span, "expected '::' before the names: the declaration has an attribute or an initial value"))
			}
		}
	}
	return decl
}

// typeSpec returns nil for an optional type that is absent.
func (p *Parser) typeSpec(ctx grammar.ITypeSpecContext, d depth) *syntax.TypeSpec {
	if ctx == nil {
		return nil
	}
	word := firstToken(ctx)
	spec := &syntax.TypeSpec{Span: spanOf(ctx), Keyword: strings.ReplaceAll(word.Text, " ", "")}
	switch word.Kind {
	case token.DerivedName:
		spec.Keyword, spec.Derived = "type", p.nameOf(word)
	case token.TypeOf:
		spec.Of = p.value(ctx.GetOf(), d)
	case token.Derived:
		if ctx.GetStar() != nil {
			spec.Derived = p.name(ctx.GetStar())
			break
		}
		return p.listedTypes(spec, ctx.GetInner(), d)
	}
	if params := ctx.GetParams(); params != nil {
		if len(params.GetItems()) == 0 {
			panic(mistakeAt(spanOf(params), "expected a kind or a length between the parentheses"))
		}
		spec.Params = p.arguments(params.GetItems(), typeParam, d)
	}
	spec.Size = p.length(ctx.GetSize(), d)
	return spec
}

// listedTypes returns what TYPE(...) or CLASS(...) holds. One type stands for the whole.
func (p *Parser) listedTypes(whole *syntax.TypeSpec, list []grammar.ITypeSpecContext, d depth) *syntax.TypeSpec {
	for _, ctx := range list {
		item := p.typeSpec(ctx, d)
		if item.Derived != nil {
			item.Keyword = whole.Keyword
		}
		whole.Choices = append(whole.Choices, item)
	}
	if len(whole.Choices) > 1 {
		return whole
	}
	whole.Choices[0].Span = whole.Span
	return whole.Choices[0]
}

func (p *Parser) length(ctx grammar.ILengthContext, d depth) *syntax.Arg {
	switch {
	case ctx == nil:
		return nil
	case ctx.GetDigits() != nil:
		return &syntax.Arg{Span: spanOf(ctx), Value: p.literal(own(ctx.GetDigits()), nil)}
	}
	return p.argument(ctx.GetValue(), bounds, d)
}

func (p *Parser) arraySpec(ctx grammar.IArraySpecContext) *syntax.ArraySpec {
	if ctx == nil {
		return nil
	}
	return &syntax.ArraySpec{Span: spanOf(ctx), Dims: p.arguments(ctx.GetDims(), bounds, 0), AssumedRank: ctx.GetDots() != nil}
}

func (p *Parser) entities(ctx grammar.IEntitiesContext) []*syntax.Entity {
	if ctx == nil {
		return nil
	}
	return each(ctx.GetItems(), p.entity)
}

func (p *Parser) entity(ctx grammar.IEntityContext) *syntax.Entity {
	return &syntax.Entity{
		Span:        spanOf(ctx),
		Name:        p.nameOf(firstToken(ctx)),
		Spec:        p.arraySpec(ctx.GetSpec()),
		Coarray:     ctx.GetCospec() != nil,
		Len:         p.length(ctx.GetSize(), 0),
		Init:        p.expr(ctx.GetValue()),
		PointerInit: ctx.GetSign() != nil && own(ctx.GetSign()).Kind == token.Arrow,
		Data:        p.dataValues(ctx.GetValues()),
	}
}

// entityParts is a set of the things that an entity may have besides its name.
type entityParts uint8

const (
	withShape entityParts = 1 << iota
	withValue
	withTarget
	nameOnly = entityParts(0)
)

// restrict checks the entities of a statement that is not a type declaration.
func restrict(entities []*syntax.Entity, allowed entityParts, statement string) []*syntax.Entity {
	for _, e := range entities {
		initializer := withValue
		if e.PointerInit {
			initializer = withTarget
		}
		var what string
		switch {
		case e.Len != nil:
			what = "a length"
		case (e.Spec != nil || e.Coarray) && allowed&withShape == 0:
			what = "bounds"
		case e.Data != nil || e.Init != nil && allowed&initializer == 0:
			what = "an initial value"
		default:
			continue
		}
		panic(mistakeAt(source.Span{Start: e.Name.End, End: e.End}, "the %s statement cannot give '%s' %s",
			strings.ToUpper(statement), e.Name.Text, what))
	}
	return entities
}

func (p *Parser) attributeStmt(ctx grammar.IAttributeStmtContext) syntax.Stmt {
	word := firstToken(ctx)
	var entities []*syntax.Entity
	var blocks []*syntax.Name
	for _, item := range ctx.GetItems() {
		switch {
		case item.GetItem() != nil:
			entities = append(entities, p.entity(item.GetItem()))
		case word.Text == "save" || word.Text == "bind":
			blocks = append(blocks, p.name(item.GetBlock()))
		default:
			panic(mistakeAt(spanOf(item), "only SAVE and BIND can name a common block"))
		}
	}
	allowed, needsNames := nameOnly, true
	switch word.Text {
	case "dimension":
		return dimensionStmt(ctx, entities)
	case "allocatable", "pointer", "target":
		allowed = withShape
	case "private", "public", "save", "sequence":
		needsNames = false
	}
	attr := p.attribute(ctx.GetAttr())
	switch {
	case needsNames && entities == nil && blocks == nil:
		panic(mistakeAt(word.Span, "expected a list of names after %s", strings.ToUpper(word.Text)))
	case word.Text == "sequence" && entities != nil:
		panic(mistakeAt(entities[0].Span, "expected the end of the statement after SEQUENCE"))
	}
	return &syntax.AttrStmt{Attr: attr, Entities: restrict(entities, allowed, word.Text), Blocks: blocks}
}

func dimensionStmt(ctx grammar.IAttributeStmtContext, entities []*syntax.Entity) syntax.Stmt {
	word := firstToken(ctx)
	isWhole := entities != nil && spanOf(ctx.GetAttr()) == word.Span
	for _, entity := range entities {
		isWhole = isWhole && entity.Spec != nil
	}
	if !isWhole {
		panic(mistakeAt(word.Span, "a DIMENSION statement gives each name its own bounds").fix("write DIMENSION :: a(n), b(n)"))
	}
	attr := &syntax.Attr{Span: word.Span, Keyword: word.Text}
	return &syntax.AttrStmt{Attr: attr, Entities: restrict(entities, withShape, word.Text)}
}

func (p *Parser) parameterStmt(ctx grammar.IParameterStmtContext) syntax.Stmt {
	return &syntax.AttrStmt{
		Attr: &syntax.Attr{Span: firstToken(ctx).Span, Keyword: "parameter"},
		Entities: each(ctx.GetConstants(), func(constant grammar.INamedConstantContext) *syntax.Entity {
			return &syntax.Entity{Span: spanOf(constant), Name: p.name(constant.GetName()), Init: p.expr(constant.GetValue())}
		}),
	}
}

func (p *Parser) procedureStmt(ctx grammar.IProcedureStmtContext) any {
	word := firstToken(ctx)
	decl := &syntax.ProcedureDecl{
		Interface: p.name(ctx.GetIface()),
		Type:      p.typeSpec(ctx.GetSpec(), 0),
		Attrs:     p.attributes(ctx.GetAttributes(), procedureAttributes),
		Entities:  restrict(p.entities(ctx.GetList()), withTarget, word.Text),
	}
	if ctx.GetOpen() != nil && word.Kind == token.Procedure {
		return decl
	}
	return ProcedureList{decl}
}

func (p *Parser) genericStmt(ctx grammar.IGenericStmtContext) syntax.Stmt {
	return &syntax.Generic{
		Attrs: p.attributes(ctx.GetAttributes(), genericAttributes), Name: p.name(ctx.GetName()), Specifics: p.nameList(ctx.GetList()),
	}
}

// groupStmt builds COMMON or NAMELIST: /name/ a, b /other/ c.
func (p *Parser) groupStmt(ctx grammar.IGroupStmtContext) syntax.Stmt {
	isCommon := firstToken(ctx).Text == "common"
	var groups []*syntax.Group
	previous := token.Group
	for _, item := range ctx.GetItems() {
		first, needsMember := firstToken(item), previous == token.Slash || previous == token.Concat
		if needsMember && first.Kind != token.Name || first.Kind == token.Comma && previous != token.Name {
			panic(mistakeAt(first.Span, "expected a name, found %s", describe(first)))
		}
		if first.Kind == token.Name && previous == token.Name {
			panic(mistakeAt(first.Span, "expected ',', found %s", describe(first)))
		}
		if first.Kind == token.Slash || first.Kind == token.Concat || groups == nil {
			groups = append(groups, &syntax.Group{Name: p.name(item.GetName())})
		}
		group := groups[len(groups)-1]
		if !isCommon && (group.Name == nil || item.GetSpec() != nil) {
			panic(mistakeAt(spanOf(item), "expected NAMELIST /group/ and a list of names"))
		}
		if first.Kind == token.Name {
			group.Members = append(group.Members, &syntax.Entity{Span: spanOf(item), Name: p.nameOf(first), Spec: p.arraySpec(item.GetSpec())})
		}
		previous = first.Kind
	}
	if previous != token.Name {
		panic(mistakeAt(p.stream.current().Span, "expected a name, found the end of the statement"))
	}
	if isCommon {
		return &syntax.Common{Groups: groups}
	}
	return &syntax.Namelist{Groups: groups}
}

func (p *Parser) typeStmt(ctx grammar.ITypeStmtContext) syntax.Stmt {
	return &syntax.TypeDef{
		Attrs: p.attributes(ctx.GetAttributes(), typeAttributes), Name: p.name(ctx.GetName()), Params: p.nameList(ctx.GetParams()),
	}
}

func (p *Parser) enumStmt(ctx grammar.IEnumStmtContext) syntax.Stmt {
	attr := p.attributes([]grammar.IAttributeContext{ctx.GetAttr()}, enumAttributes)[0]
	if ctx.GetName() != nil {
		p.refuse(attr.Span, "named ENUM type")
	}
	return &syntax.Enum{}
}

func (p *Parser) enumeratorStmt(ctx grammar.IEnumeratorStmtContext) Enumerators {
	return restrict(p.entities(ctx.GetList()), withValue, "enumerator")
}

func (p *Parser) dataSet(ctx grammar.IDataSetContext) *syntax.DataSet {
	return &syntax.DataSet{
		Objects: each(ctx.GetObjects(), func(object grammar.IOperandContext) syntax.Expr {
			if len(object.GetPrefixes()) > 0 || object.GetValue() != nil || object.GetArray() != nil {
				panic(mistakeAt(spanOf(object), "expected a variable or an implied DO"))
			}
			return p.primary(object, 0)
		}),
		Values: p.dataValues(ctx.GetValues()),
	}
}

func (p *Parser) dataValues(ctx grammar.IDataValuesContext) []*syntax.DataValue {
	if ctx == nil {
		return nil
	}
	return each(ctx.GetItems(), func(item grammar.IDataValueContext) *syntax.DataValue {
		first := p.operations(item.GetFirst(), nil, 0)
		if item.GetSecond() == nil {
			return &syntax.DataValue{Value: first}
		}
		return &syntax.DataValue{Repeat: first, Value: p.operations(item.GetSecond(), nil, 0)}
	})
}
