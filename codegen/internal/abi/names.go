package abi

import (
	"strings"

	"fdecl2ll/sema/typed"
)

func (r Rules) ProcedureName(p *typed.Procedure) string {
	name := p.Name
	if p.Specific != nil {
		name += p.Specific.Label + "." + p.Specific.Digest
	}
	switch {
	case p.BindName != "":
		return p.BindName
	case p.Kind == typed.Main:
		return "main"
	case p.Kind == typed.InModule:
		return mangle(r.Layout.Convention.ModuleProcedure, p.Module, name)
	case p.Kind == typed.Internal:
		return r.ProcedureName(p.Host) + "." + name + ".internal"
	case p.Kind == typed.Wrapper:
		return p.Name + ".intrinsic"
	default:
		return mangle(r.Layout.Convention.External, "", p.Name)
	}
}

func (r Rules) VariableName(symbol *typed.Symbol) string {
	if symbol.BindName != "" {
		return symbol.BindName
	}
	return mangle(r.Layout.Convention.ModuleVariable, symbol.Module, symbol.Name)
}

func mangle(pattern, module, name string) string {
	return strings.Replace(strings.Replace(pattern, "{module}", module, 1), "{name}", name, 1)
}

// CommonName is the same under gfortran and flang.
func (r Rules) CommonName(block *typed.CommonBlock) string {
	switch {
	case block.BindName != "":
		return block.BindName
	case block.Name == "":
		return "__BLNK__"
	default:
		return mangle(r.Layout.Convention.External, "", block.Name)
	}
}
