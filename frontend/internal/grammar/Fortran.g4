// The statements of free-form Fortran, parsed one at a time.
//
// The scanner has joined continuations, taken off the label and the construct name, and marked
// the names that are keywords; package token defines the vocabulary. The statement's keyword picks
// the start rule. Package parse reads the labelled parts, so no parse tree is built.
//
// Every decision must need only one token: `go generate` fails otherwise.
parser grammar Fortran;

options { tokenVocab = Tokens; superClass = base; }

// Program units

unitStmt: (PROGRAM | MODULE) name=NAME EOS;

submoduleStmt: SUBMODULE '(' ancestors+=NAME (':' ancestors+=NAME)? ')' name=NAME EOS;

procedureHeader:
    (prefixes+=PREFIX | types+=typeSpec)* word=(SUBROUTINE | FUNCTION) name=NAME
    (open='(' (dummies+=(NAME | '*') (',' dummies+=(NAME | '*'))*)? ')')? suffixes+=attribute* EOS;

bareStmt: (BLOCK | CONTAINS | CONTINUE) EOS;

namedStmt: (END | ELSE | DEFAULT | EXIT | CYCLE | INTERFACE | BLOCK_DATA) name=NAME? EOS;

includeLine: INCLUDE path=STRING EOS;

// Declarations

useStmt:
    USE (',' nature=NAME '::' | '::')? module=NAME
    (',' (only=ONLY ':' list=renames? | list=renames))? EOS;

renames: items+=rename (',' items+=rename)*;

rename: local=NAME ('=>' remote=NAME)?;

importStmt: IMPORT (',' manner=NAME (':' list=names)? | '::'? list=names)? EOS;

implicitStmt:
    IMPLICIT (none=NONE ('(' list=names? ')')? | rules+=implicitRule (',' rules+=implicitRule)*) EOS;

implicitRule: spec=typeSpec LEFT_LETTERS ranges+=letterRange (',' ranges+=letterRange)* ')';

letterRange: first=NAME ('-' last=NAME)?;

typeDeclaration: spec=typeSpec (',' attributes+=attribute)* colons='::'? list=entities EOS;

attributeStmt: attr=attribute ('::'? items+=entityOrBlock (',' items+=entityOrBlock)*)? EOS;
entityOrBlock: item=entity | '/' block=NAME '/';

// The comma before a /name/ is optional, so package parse checks the order of the items.
groupStmt: GROUP items+=groupItem+ EOS;
groupItem: '/' name=NAME? '/' | '//' | member=NAME spec=arraySpec? | ',';

genericStmt: GENERIC (',' attributes+=attribute)* '::' name=NAME '=>' list=names EOS;

finalStmt: FINAL '::'? list=names EOS;

parameterStmt: PARAMETER '(' constants+=namedConstant (',' constants+=namedConstant)* ')' EOS;

namedConstant: name=ARGUMENT_NAME '=' value=expr;

procedureStmt:
    (PROCEDURE | MODULE_PROCEDURE) (open='(' (spec=typeSpec | iface=NAME)? ')')?
    (',' attributes+=attribute)* '::'? list=entities EOS;

typeStmt: TYPE (',' attributes+=attribute)* '::'? name=NAME ('(' params=names ')')? EOS;

enumStmt: ENUM ',' attr=attribute ('::' name=NAME)? EOS;

enumeratorStmt: ENUMERATOR '::'? list=entities EOS;

dataStmt: DATA sets+=dataSet (','? sets+=dataSet)* EOS;

dataSet: objects+=operand (',' objects+=operand)* values=dataValues;

dataValues: '/' items+=dataValue (',' items+=dataValue)* '/';

dataValue: first=operand ('*' second=operand)?;

typeSpec:
    INTRINSIC_TYPE (params=arguments | '*' size=length)?
    | DERIVED '(' (inner+=typeSpec (',' inner+=typeSpec)* | star='*') ')'
    | DERIVED_NAME params=arguments?
    | TYPEOF '(' of=expr ')';

length: digits=INTEGER | '(' value=argument ')';

// One form serves DIMENSION(...), BOUNDS(...), RANK(n), INTENT(IN), BIND(C) and RESULT(r).
attribute: (NAME | ATTRIBUTE) (spec=arraySpec | cospec=coindex)?;

entities: items+=entity (',' items+=entity)*;

entity:
    NAME spec=arraySpec? cospec=coindex? ('*' size=length)?
    (sign=('=' | '=>') value=expr | values=dataValues)?;

arraySpec: '(' (dots='..' | dims+=argument (',' dims+=argument)*) ')';

names: items+=NAME (',' items+=NAME)*;

// Actions

assignment: target=designator sign=('=' | '=>') value=expr EOS;

callStmt: CALL callee=designator EOS;

allocateStmt: ALLOCATE '(' (spec=typeSpec '::')? args+=argument (',' args+=argument)* ')' EOS;

releaseStmt: (DEALLOCATE | NULLIFY) args=arguments EOS;

printStmt: PRINT (star='*' | format=expr) (',' items+=expr)* EOS;

ioStmt: INPUT_OUTPUT control=arguments (','? items+=expr (',' items+=expr)*)? EOS;

positionStmt: POSITION unit=expr EOS;

goToStmt: GO_TO (labels+=INTEGER | '(' labels+=INTEGER (',' labels+=INTEGER)* ')' ','? index=expr) EOS;

returnStmt: RETURN alternate=expr? EOS;

stopStmt: STOP code=expr? (',' word=NAME '=' quiet=expr)? EOS;

// Constructs

// THEN, another statement or the end of the statement follows each of these two.
condition: (IF | WHERE) '(' value=expr ')';

forallHeader: FORALL header=concurrentHeader;

thenPart: THEN EOS;

elseIfStmt: ELSE_IF '(' value=expr ')' THEN name=NAME? EOS;

elseWhereStmt: ELSE_WHERE ('(' value=expr ')')? name=NAME? EOS;

doStmt:
    DO label=INTEGER? ','? (
        variable=NAME '=' first=expr ',' last=expr (',' step=expr)?
        | WHILE '(' test=expr ')'
        | CONCURRENT header=concurrentHeader localities+=locality*
    )? EOS;

concurrentHeader:
    '(' (spec=typeSpec '::')? ranges+=indexRange (',' (ranges+=indexRange | masks+=expr))* ')';

indexRange: ARGUMENT_NAME '=' first=expr ':' last=expr (':' step=expr)?;

locality:
    NAME '(' first=(NAME | '+' | '*' | '.and.' | '.or.' | '.eqv.' | '.neqv.')
    (separator=(':' | ',') rest=names)? ')';

selectStmt: SELECT '(' selector=association ')' EOS;

caseStmt: CASE values=arguments name=NAME? EOS;

typeGuardStmt: TYPE_GUARD '(' spec=typeSpec ')' name=NAME? EOS;

associateStmt: ASSOCIATE '(' items+=association (',' items+=association)* ')' EOS;

association: (name=ARGUMENT_NAME '=>')? value=expr;

// Expressions
//
// Operators come as a flat list and package parse applies their precedence. A rule for each level
// would cost ten calls for every operand.

expr: first=operand rest+=operation*;

operation:
    ('+' | '-' | '*' | '/' | '**' | '//' | '==' | '/=' | '<' | '<=' | '>' | '>='
        | '.and.' | '.or.' | '.eqv.' | '.neqv.' | DEFINED_OPERATOR) value=operand;

unaryOperator: '+' | '-' | '.not.' | DEFINED_OPERATOR;

operand:
    prefixes+=unaryOperator* (
        name=NAME suffixes+=suffix*
        | value=(INTEGER | REAL | LOGICAL | BOZ | NIL) kind=KIND_SUFFIX?
        | kind=KIND_PREFIX? value=STRING suffixes+=suffix*
        | parens=group
        | array=constructor
    );

designator: NAME suffixes+=suffix*;

suffix: args=arguments | '%' component=NAME | images=coindex;

// A parenthesised or conditional expression, a complex constant or an implied DO.
group:
    '(' items+=expr (
        (question='?' items+=expr ':' items+=expr)+
        | (',' (items+=expr | (spec=typeSpec '::')? variables+=ARGUMENT_NAME '=' items+=expr))+
    )? ')';

constructor:
    '[' (spec=typeSpec '::')? (items+=expr (',' items+=expr)*)? ']'
    | '(/' (spec=typeSpec '::')? (items+=expr (',' items+=expr)*)? '/)';

arguments: '(' (items+=argument (',' items+=argument)*)? ')';

coindex: '[' items+=argument (',' items+=argument)* ']';

argument:
    (keyword=ARGUMENT_NAME '=')? at='@'? (
        value=expr tail=triplet?
        | tail=triplet
        | star='*' label=INTEGER?
        | '%' builtin=designator
    );

// What follows the lower bound of a range.
triplet: ':' (upper=expr | star='*')? (':' stride=expr)? | '::' stride=expr;
