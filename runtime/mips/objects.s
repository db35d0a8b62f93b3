# ---- Runtime: objects ----
#
# An object is the address of its class, then its fields. A class is its tag, its objects' size, its
# name, the list of their references, then its methods.

	.data
	.align	2
rt.false:	.word	Bool.class, 0
rt.true:	.word	Bool.class, 1

	.text
# $a0 = an object of the class $a0, with zero in every field.
rt.allocate:
	lw	$t8, 4($a0)
	addu	$s7, $s7, $t8
	bleu	$s7, $s6, rt.allocate.fill
	li	$a1, 0
	la	$t9, rt.allocate.fill
	j	rt.make_room
rt.allocate.fill:
	subu	$v0, $s7, $t8
	move	$t0, $s7
rt.allocate.word:
	addiu	$t0, $t0, -4
	sw	$zero, 0($t0)
	bne	$t0, $v0, rt.allocate.word
	sw	$a0, 0($v0)
	move	$a0, $v0
	jr	$ra

# $a0 = a shallow copy of $a0. A string cannot change, so it is its own copy.
rt.copy:
	lw	$t8, 0($a0)
	lw	$t8, 4($t8)
	beqz	$t8, rt.copy.done
	addu	$s7, $s7, $t8
	bleu	$s7, $s6, rt.copy.fill
	li	$a1, 0
	la	$t9, rt.copy.fill
	j	rt.make_room
rt.copy.fill:
	subu	$t0, $s7, $t8
rt.copy.word:
	lw	$t1, 0($a0)
	sw	$t1, 0($t0)
	addiu	$a0, $a0, 4
	addiu	$t0, $t0, 4
	bne	$t0, $s7, rt.copy.word
	subu	$a0, $s7, $t8
rt.copy.done:
	jr	$ra

# $a0 = whether $a0 and $a1 are one object, or basic objects with the same contents.
rt.equal_objects:
	beq	$a0, $a1, rt.yes
	beqz	$a0, rt.no
	beqz	$a1, rt.no
	lw	$t0, 0($a0)
	lw	$t1, 0($a1)
	bne	$t0, $t1, rt.no
	la	$t1, String.class
	beq	$t0, $t1, rt.equal_strings
	la	$t1, Int.class
	beq	$t0, $t1, rt.equal_objects.boxes
	la	$t1, Bool.class
	bne	$t0, $t1, rt.no
rt.equal_objects.boxes:
	lw	$t0, 4($a0)
	lw	$t1, 4($a1)
	bne	$t0, $t1, rt.no
rt.yes:
	li	$a0, 1
	jr	$ra
rt.no:
	li	$a0, 0
	jr	$ra
