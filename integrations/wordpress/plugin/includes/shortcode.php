<?php
/**
 * `[shader-canvas]`, for the classic editor and page builders.
 *
 * @package ShaderCanvas
 */

namespace ShaderCanvas;

defined( 'ABSPATH' ) || exit;

const SHORTCODE = 'shader-canvas';

/** The element's attributes that name a file or a folder. */
const ADDRESSES = array( 'src', 'poster', 'media-base' );

add_action( 'init', fn() => add_shortcode( SHORTCODE, __NAMESPACE__ . '\render_shortcode' ) );

// The shortcode is run for an excerpt rather than stripped from it, so that it can give its alt text.
add_filter( 'strip_shortcodes_tagnames', fn( $names ) => in_excerpt() ? array_diff( $names, array( SHORTCODE ) ) : $names );

/** The values by name, without the entities that an editor adds. A bare word, such as `controls`, is `true`. */
function typed_values( array $parsed ): array {
	$typed = array();
	foreach ( $parsed as $name => $value ) {
		if ( is_int( $name ) ) {
			$typed[ strtolower( (string) text( $value ) ) ] = 'true';
		} else {
			$typed[ $name ] = html_entity_decode( (string) text( $value ), ENT_QUOTES | ENT_HTML5, 'UTF-8' );
		}
	}
	return $typed;
}

/** An address, or that of the file with this id in the media library. */
function file_address( string $value ): ?string {
	return web_address( ctype_digit( $value ) ? wp_get_attachment_url( (int) $value ) : $value );
}

/** Those of the typed values that are attributes of the element. */
function element_attributes( array $typed ): array {
	$attributes = array();
	foreach ( array_intersect_key( $typed, build()['attributes'] ) as $name => $value ) {
		if ( 'boolean' === build()['attributes'][ $name ] ) {
			$attributes[ $name ] = ! in_array( strtolower( $value ), array( 'false', '0', 'no', 'off' ), true );
		} else {
			$attributes[ $name ] = in_array( $name, ADDRESSES, true ) ? file_address( $value ) : $value;
		}
	}
	return $attributes;
}

/** The `image` or `video`, with its size if it is in the media library. */
function shortcode_media( array $typed ): ?array {
	$type  = isset( $typed['video'] ) ? 'video' : 'image';
	$value = $typed[ $type ] ?? '';
	$url   = file_address( $value );
	if ( ! $url ) {
		return null;
	}
	$id   = ctype_digit( $value ) ? (int) $value : attachment_url_to_postid( \WP_Http::make_absolute_url( $url, home_url( '/' ) ) );
	$size = $id ? wp_get_attachment_metadata( $id ) : array();
	return compact( 'url', 'type', 'id' ) + array(
		'width'  => pixels( $size['width'] ?? null ),
		'height' => pixels( $size['height'] ?? null ),
	);
}

/** `uniforms="size: 9; lines: true"` as values by name. */
function shortcode_uniforms( string $list ): array {
	preg_match_all( '/([^\s:=;]+)\s*[:=]([^;]*)/', $list, $found );
	return array_combine( $found[1], array_map( 'trim', $found[2] ) );
}

/** Gives the box the size that the element would take by its `width` and `height`. */
function shortcode_style( array $scene ): string {
	$length = fn( $name ) => preg_match( '/^\s*(\d*\.?\d+)(px|%|r?em|v[hw])?\s*$/D', $scene['attributes'][ $name ] ?? '', $found ) && $found[1] > 0
		? $found[1] . ( $found[2] ?? 'px' )
		: '';
	$width  = $length( 'width' );
	$height = $length( 'height' );
	$style  = $width ? "width:$width;max-width:100%;" : '';
	if ( str_ends_with( $width, 'px' ) && str_ends_with( $height, 'px' ) ) {
		return $style . '--shader-canvas-ratio:' . str_replace( 'px', '', "$width/$height" );
	}
	return $style . ( $height ? "height:$height" : '--shader-canvas-ratio:' . ratio_of( $scene['media'] ) );
}

/** Text between two tags is left out: by now WordPress has curled its quotes, and for an Author cut it at each `<`. */
function render_shortcode( $parsed ): string {
	$typed  = typed_values( (array) $parsed );
	$layers = preg_split( '/[\s,]+/', $typed['layers'] ?? '', -1, PREG_SPLIT_NO_EMPTY );
	$scene  = array(
		'attributes' => element_attributes( $typed ),
		'layers'     => array_map( fn( $preset ) => compact( 'preset' ), $layers ),
		'values'     => shortcode_uniforms( $typed['uniforms'] ?? '' ),
		'input'      => file_address( $typed['channel'] ?? '' ),
		'media'      => shortcode_media( $typed ),
	);
	if ( is_feed() || in_excerpt() ) {
		return plain_markup( $scene );
	}
	if ( ! $layers && empty( $scene['attributes']['preset'] ) && empty( $scene['attributes']['src'] ) ) {
		$advice = __( 'This shader-canvas shortcode needs a preset, or the web address of a shader file as its src. Visitors do not see this note.', 'shader-canvas' );
		return plain_markup( $scene ) . ( current_user_can( 'edit_post', get_the_ID() ) ? tag( 'p', array(), escape( $advice ) ) : '' );
	}
	return tag( 'div', array( 'class' => 'shader-canvas-frame', 'style' => shortcode_style( $scene ) ), element_markup( $scene ) );
}
