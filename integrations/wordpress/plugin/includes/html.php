<?php
/**
 * Writes an author's text into HTML so that it stays the same text.
 *
 * What a block renders still goes through the filters of `the_content`, which run shortcodes, curl quotes and add
 * paragraphs. `esc_attr()` leaves brackets and line ends to them, and does not escape what already looks like an entity.
 * The references here are hexadecimal, because `do_shortcode()` turns `&#91;` back into a bracket.
 *
 * @package ShaderCanvas
 */

namespace ShaderCanvas;

defined( 'ABSPATH' ) || exit;

/** Replaces each ASCII character that the pattern matches with a character reference. */
function encode( string $pattern, string $text ): string {
	return preg_replace_callback( $pattern, fn( $found ) => sprintf( '&#x%X;', ord( $found[0] ) ), $text );
}

/** For an attribute's value, or for words between tags. One of the filters corrects the spelling "Wordpress". */
function escape( string $text ): string {
	return encode( '/[\x00-\x1f"&\'<>\[\]]|W(?=ordpress)/', $text );
}

/** Holds code inertly. No punctuation or space is left for a filter to change, and WordPress's own skip `<code>`. */
function code_holder( string $id, string $code ): string {
	return tag( 'template', array( 'id' => $id ), tag( 'code', array(), encode( '/[^\w\x80-\xff]/', $code ) ) );
}

/**
 * An element. The names must be the plugin's own, never an author's.
 *
 * @param string      $name       The tag.
 * @param array       $attributes `true` writes a bare attribute; `null` and `false` write none.
 * @param string|null $children   HTML, or null for an element with no end tag.
 */
function tag( string $name, array $attributes, ?string $children = '' ): string {
	$html = "<$name";
	foreach ( $attributes as $attribute => $value ) {
		if ( true === $value ) {
			$html .= " $attribute";
		} elseif ( null !== $value && false !== $value ) {
			$html .= " $attribute=\"" . escape( (string) $value ) . '"';
		}
	}
	return null === $children ? "$html>" : "$html>$children</$name>";
}

/** A stored value as text, or null if it is empty or no text. Anyone who can post can store any JSON. */
function text( $value ): ?string {
	return ( is_string( $value ) || is_numeric( $value ) ) && '' !== $value ? (string) $value : null;
}

/** A stored value as a number within bounds, or null. */
function number( $value, float $min, float $max ): ?string {
	return is_numeric( $value ) ? wp_json_encode( max( $min, min( $max, round( (float) $value, 4 ) ) ) ) : null;
}

/** A stored width or height in pixels, or null. WordPress gives 0 for a size that it cannot tell. */
function pixels( $value ): ?int {
	return (int) number( $value, 0, 1e6 ) ?: null;
}

/** A stored value as an http or https address or a path, or null. */
function web_address( $value ): ?string {
	// Saving a post turns an Author's `&` into `&amp;`. The braces are the wildcard for a cubemap's faces.
	$url = esc_url_raw( str_replace( array( '&amp;', '{}' ), array( '&', '%7B%7D' ), text( $value ) ?? '' ), array( 'http', 'https' ) );
	return '' === $url ? null : $url;
}
