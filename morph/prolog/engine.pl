:- module(morph_engine, []).

/** <module> Running decision lists for Python

Words travel as lists of code points and replies as JSON in ASCII, so no word is ever read as
Prolog text and the locale plays no part.

A list is not tried from top to bottom. Its clauses hang in a tree of endings, and a word tries
only those on its own branch, in their order and with their cuts. A clause that tests no ending in
a way that we recognise hangs at the root, where every word tries it.
*/

:- set_prolog_flag(optimise, true).
:- import(morph_loader:load/3), import(morph_loader:place/2), import(morph_loader:fault/2).

:- dynamic edge/2.      % edge(Key, Child), where Key is made of a node and the next letter
:- dynamic parent/2.    % parent(Child, Node)
:- dynamic hangs/3.     % hangs(Node, Rank, ClauseReference)
:- dynamic ready/1.     % ready(Node): decide/4 has the clauses of the node's branch
:- dynamic decide/4.    % decide(Node, Word, Output, Place)

%!  reply(+Goal, -Json) is semidet.
%
%   Call Goal with one more argument, and give that or the fault. What a clause prints goes to
%   standard error, and not among the results.

reply(Goal, Json) :-
    set_output(user_error),
    catch(( call(Goal, Result),
            format(string(Json), '{"result":~w}', [Result])
          ),
          fault(Place, Message),
          ( string_codes(Message, Codes),
            format(string(Json), '{"place":~w,"fault":~w}', [Place, Codes])
          )).

load(Module, Path, Sources, null) :-
    load(Module, Path, Sources).

%!  index(+Module, +Tag, +Usual, -Root) is det.
%
%   Root is the tree of the list for Tag, or null. Usual is the name that such a list would have.

index(Module, Tag, Usual, Root) :-
    (   current_predicate(Module:decision_list/3),
        Module:decision_list(Tag, Name, _)
    ->  true
    ;   Name = Usual
    ),
    functor(Head, Name, 2),
    current_predicate(Module:Name/2),
    predicate_property(Module:Head, implementation_module(Module)),
    !,
    new_node(Root),
    (   has_usual_mate(Module)
    ->  Mate = usual
    ;   Mate = changed
    ),
    forall(call_nth(clause(Module:Head, Body, Reference), Rank),
           ( ending(Head, Body, Mate, Ending),
             reverse(Ending, Backwards),
             foldl(grow, Backwards, Root, Node),
             assertz(hangs(Node, Rank, Reference))
           )).
index(_, _, _, null).

has_usual_mate(Module) :-
    Head = mate(_, _, _, _, _, _),
    findall(Head-Body, clause(Module:Head, Body), Theirs),
    findall(Head-Body, clause(mate:Head, Body), Ours),
    Theirs =@= Ours.

%   The clause can do nothing for a word without this ending.

ending(Head, Body, Mate, Codes) :-
    arg(1, Head, Word),
    (   nonvar(Word)
    ->  Letters = Word
    ;   Mate == usual,
        ( Body = (First, _) -> true ; First = Body ),
        First = mate(Input, _, _, _, Letters, _),
        Input == Word
    ),
    is_list(Letters),
    maplist(code, Letters, Codes),
    !.
ending(_, _, _, []).

new_node(Node) :-
    flag(morph_nodes, Node, Node + 1).

grow(Code, Node, Child) :-
    Key is Node * 0x110000 + Code,
    (   edge(Key, Child)
    ->  true
    ;   new_node(Child),
        assertz(edge(Key, Child)),
        assertz(parent(Child, Node))
    ).

descend([Code|Codes], Node, Last) :-
    Key is Node * 0x110000 + Code,
    edge(Key, Child),
    !,
    descend(Codes, Child, Last).
descend(_, Node, Node).

%   The first word to reach a node has the clauses of its branch compiled into decide/4.

prepare(Node) :-
    ready(Node),
    !.
prepare(Node) :-
    findall(Rank-Reference, ( above(Node, Above), hangs(Above, Rank, Reference) ), Branch),
    keysort(Branch, InOrder),
    forall(member(_-Reference, InOrder), copy_clause(Reference, Node)),
    assertz(ready(Node)).

above(Node, Node).
above(Node, Above) :-
    parent(Node, Parent),
    above(Parent, Above).

copy_clause(Reference, Node) :-
    clause_property(Reference, module(Module)),
    clause(Module:Head, Body, Reference),
    Head =.. [_, A, B],
    (   place(Reference, Place)
    ->  true
    ;   Place = [0, 1, 0, 0]    % a directive asserted it
    ),
    assertz(Module:(morph_engine:decide(Node, A, B, Place) :- Body)).

%!  run(+Questions, -Answers) is det.
%
%   A question is [Root|Word], or only(Clause, Word) for a list of one clause, given as text.
%   Its answer is [Place|Outputs], from the first clause that succeeds, or else null.

run(Questions, Answers) :-
    maplist(answer, Questions, Answers).

answer([Root|Word], Answer) :-
    reverse(Word, Backwards),
    descend(Backwards, Root, Node),
    prepare(Node),
    letters(Word, A),
    (   catch(in_time(first_clause(Node, A, Place, Bs)), Error, blame(Node, A, Error))
    ->  outputs(Bs, Place, Outputs),
        Answer = [Place|Outputs]
    ;   Answer = null
    ).
answer(only(Clause, Word), [null|Outputs]) :-
    term_string((Head :- Body), Clause),
    letters(Word, A),
    Head =.. [_, A, B],
    findall(B, Body, Bs),
    outputs(Bs, null, Outputs).

%   A clause that leaves a choice open is run again, for all its answers.

first_clause(Node, A, Place, Bs) :-
    call_cleanup(decide(Node, A, B, Place), Finished = true),
    (   Finished == true
    ->  Bs = [B]
    ;   findall(Other, decide(Node, A, Other, Place), Bs)
    ),
    !.

in_time(Goal) :-
    call_with_inference_limit(Goal, 1 000 000, Outcome),
    (   Outcome == inference_limit_exceeded
    ->  throw("the clause does not come to an end")
    ;   true
    ).

%   Find the clause that raised Error, by trying each alone.

blame(Node, A, Error) :-
    clause(decide(Node, _, _, Place), _),
    catch(( in_time(first_clause(Node, A, Place, _)), fail ), _, true),
    !,
    fault(Place, Error).
blame(_, _, Error) :-
    fault([0, 1, 0, 0], Error).

outputs([], _, []).
outputs([B|Bs], Place, [Codes|Outputs]) :-
    (   is_list(B),
        codes(B, Codes)
    ->  outputs(Bs, Place, Outputs)
    ;   copy_term(B, Shown),
        numbervars(Shown, 0, _, [singletons(true)]),
        format(string(Message),
               "the answer ~p is not a list of letters; quote capitals and digits", [Shown]),
        fault(Place, Message)
    ).

%   No atom can hold a lone surrogate, so it stays a number.

letters([], []).
letters([Code|Codes], [Letter|Letters]) :-
    (   Code >= 0xD800, Code =< 0xDFFF
    ->  Letter = Code
    ;   char_code(Letter, Code)
    ),
    letters(Codes, Letters).

codes([], []).
codes([Letter|Letters], [Code|Codes]) :-
    code(Letter, Code),
    codes(Letters, Codes).

code(Letter, Code) :-
    (   atom(Letter)
    ->  atom_codes(Letter, [Code])
    ;   integer(Letter),
        between(0xD800, 0xDFFF, Letter),
        Code = Letter
    ).
